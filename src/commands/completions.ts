import type { Command, Commands } from "../cli/command.ts";
import { GLOBAL_FLAGS } from "../cli/common-flags.ts";
import { COMPLETION_SCRIPTS } from "../cli/completion-scripts.ts";
import { print } from "../cli/streams.ts";
import { requireOneOf } from "../common/choices.ts";
import { flagName } from "../common/option-names.ts";

const SHELLS = ["bash", "zsh", "fish"] as const;

export const completionsFor = (commands: Commands): Command => ({
  summary: "A completion script for bash, zsh or fish",
  argument: { name: "shell", description: SHELLS.join(", "), completes: SHELLS },
  takesNoVault: true,
  options: { help: GLOBAL_FLAGS.help },
  examples: SHELLS.map((shell) => `completions ${shell}`),
  async run({ argument }) {
    const script = COMPLETION_SCRIPTS[requireOneOf("The shell", argument, SHELLS)];
    const outlines = Object.entries(commands).map(async ([name, load]) => {
      const { summary, options } = (await load()).default;
      const flags = Object.entries(options).map(([option, flag]) => [flagName(option), flag]);
      return { name, summary, flags: Object.fromEntries(flags) };
    });
    print([script(await Promise.all(outlines))]);
    return 0;
  },
});
