import { resolve } from "node:path";
import { Misfit } from "../answers/misfit.ts";
import { inquirer, type Opener, openGraph } from "../answers/open.ts";
import { flagName } from "../common/spelling.ts";
import { ASKING, OPENING } from "../questions/common-options.ts";
import {
  blamed,
  type CommandSettings,
  NO_CONFIG,
  readConfig,
  withDefaults,
  withWarnings,
} from "../questions/config.ts";
import type { Argument } from "../questions/definition.ts";
import { checkOptions, type Options, optionsAt, type Values } from "../questions/options.ts";
import { defaultVault } from "../vault/vault.ts";
import { Call, type Invocation } from "./call.ts";
import { type Common, PRINTING, shaping, WATCHING } from "./common-flags.ts";

/** What the command line knows of a command. It gives parsing, help, completions and the manual's reference. */
export interface Command {
  summary: string;
  argument?: Argument | undefined;
  takesNoVault?: boolean;
  /** The option that a word stands for, where no file or folder has that name. */
  plainWordOption?: string | undefined;
  options: Options;
  /** Command lines without the leading `vori`, which a test runs in `examples/vault`. */
  examples: string[];
  /** Resolves to the exit status, or to nothing for 0. */
  run(invocation: Invocation): Promise<number | undefined>;
}

export type Commands = Record<string, () => Promise<{ default: Command }>>;

/** What a command adds to its question: how the answer is printed. */
interface Printing<Asked extends Options, Own extends Options> {
  /** Flags that only the command has. */
  options?: Own;
  /** The flags that shape its output, where they are not all the usual ones. */
  shaping?: Options;
  plainWordOption?: keyof Asked & string;
  examples: string[];
  run(call: Call, options: Values<Asked & Own & Common>): Promise<number | undefined>;
}

interface Outcome {
  status: number | undefined;
  format: string;
}

export function command<Asked extends Options, Own extends Options = Record<never, never>>(
  { summary, argument, options: asked }: { summary: string; argument?: Argument | undefined; options: Asked },
  { options: own, shaping: shapes = shaping(), plainWordOption, examples, run }: Printing<Asked, Own>,
): Command {
  const options = optionsAt("command", {
    ...own,
    ...asked,
    ...shapes,
    ...("format" in shapes && WATCHING),
    ...ASKING,
    ...OPENING,
    ...PRINTING,
    ...own,
  });
  const asFlag = (option: string): string => `--${flagName(option)}`;

  async function runWith(settings: CommandSettings, invocation: Invocation, open: Opener): Promise<Outcome> {
    const { defaults } = settings;
    const given = withDefaults(invocation.given, defaults, options);
    checkOptions<Asked & Own & Common>(options, given, asFlag);
    try {
      const inquire = await inquirer(given);
      const call = new Call(invocation, given, (root) => withWarnings(inquire(open(root, given.flavor)), settings));
      return { status: await call.answer(() => run(call, given)), format: call.presenter.format };
    } catch (error) {
      // `sort: date` at the top of the settings is meant for notes, and must not break `tags` or `sql`.
      const misfits = error instanceof Misfit ? error.options : [];
      const fitting = defaults.filter(({ name, isShared }) => !isShared || !misfits.includes(name));
      if (fitting.length < defaults.length) return runWith({ ...settings, defaults: fitting }, invocation, open);
      throw blamed(error, defaults);
    }
  }

  async function runOnce(invocation: Invocation, open: Opener): Promise<Outcome> {
    const { name, vault, given } = invocation;
    const config = given.noConfig ? NO_CONFIG : await readConfig(resolve(vault ?? defaultVault()));
    return runWith(config(name), invocation, open);
  }

  return {
    summary,
    argument,
    options,
    plainWordOption,
    examples,
    async run(invocation) {
      checkOptions(options, invocation.given, asFlag);
      if (!invocation.given.watch) return (await runOnce(invocation, openGraph)).status;
      // Fixed now, since the working directory may be replaced along with the vault.
      const fixed = { ...invocation, vault: resolve(invocation.vault ?? defaultVault()) };
      return (await import("./watch.ts")).watchAnswers(async (open) => (await runOnce(fixed, open)).format);
    },
  };
}
