import { HELP } from "../cli/common-flags.ts";
import { COMPLETION_SCRIPTS } from "../cli/completion-scripts.ts";
import type { Command, Commands } from "../cli/command.ts";
import { requireOneOf } from "../common/choices.ts";

const SHELLS = ["bash", "zsh", "fish"] as const;

export const completionsFor = (commands: Commands): Command => ({
  argument: { name: "shell", description: SHELLS.join(", "), completes: SHELLS },
  takesNoVault: true,
  flags: {},
  examples: SHELLS.map((shell) => `completions ${shell}`),
  async run({ argument, presenter }) {
    const script = COMPLETION_SCRIPTS[requireOneOf("The shell", argument, SHELLS)];
    const outlines = Object.entries(commands).map(async ([name, { summary, load }]) => ({
      name,
      summary,
      flags: { ...(await load()).default.flags, ...HELP },
    }));
    return presenter.print([script(await Promise.all(outlines))]);
  },
});
