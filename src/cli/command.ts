import { resolve } from "node:path";
import { inquirer } from "../answers/open.ts";
import { ASKING, OPENING } from "../questions/common-options.ts";
import { blamed, readConfig, withDefaults } from "../questions/config.ts";
import type { Argument } from "../questions/definition.ts";
import { checkOptions, flagName, type Options, optionsAt, type Values } from "../questions/options.ts";
import { defaultVault } from "../vault/vault.ts";
import { Call, type Invocation } from "./call.ts";
import { type Common, PRINTING, shaping } from "./common-flags.ts";

/** What the command line knows of a command. It gives parsing, help, completions and the manual's reference. */
export interface Command {
  summary: string;
  argument?: Argument | undefined;
  takesNoVault?: boolean;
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
  examples: string[];
  run(call: Call, options: Values<Asked & Own & Common>): Promise<number | undefined>;
}

export function command<Asked extends Options, Own extends Options = Record<never, never>>(
  { summary, argument, options: asked }: { summary: string; argument?: Argument | undefined; options: Asked },
  { options: own, shaping: shapes = shaping(), examples, run }: Printing<Asked, Own>,
): Command {
  const options = optionsAt("command", { ...own, ...asked, ...shapes, ...ASKING, ...OPENING, ...PRINTING, ...own });
  return {
    summary,
    argument,
    options,
    examples,
    async run(invocation) {
      const { name, vault, given: typed } = invocation;
      const asFlag = (option: string): string => `--${flagName(option)}`;
      checkOptions(options, typed, asFlag);
      const defaults = typed.noConfig ? [] : (await readConfig(resolve(vault ?? defaultVault())))(name);
      const given = withDefaults(typed, defaults, options);
      checkOptions<Asked & Own & Common>(options, given, asFlag);
      try {
        const call = new Call(invocation, given, await inquirer(given));
        return await call.answer(() => run(call, given));
      } catch (error) {
        throw blamed(error, defaults);
      }
    },
  };
}
