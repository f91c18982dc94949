import { ASKING } from "../questions/common-options.ts";
import type { Argument } from "../questions/definition.ts";
import { checkOptions, flagName, type Options, optionsAt, type Values } from "../questions/options.ts";
import { Call, type Invocation } from "./call.ts";
import { PRINTING, type Shaping, shaping } from "./common-flags.ts";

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
  run(call: Call, options: Values<Asked & Own & Shaping & typeof ASKING>): Promise<number | undefined>;
}

export function command<Asked extends Options, Own extends Options = Record<never, never>>(
  { summary, argument, options: asked }: { summary: string; argument?: Argument | undefined; options: Asked },
  { options: own, shaping: shapes = shaping(), examples, run }: Printing<Asked, Own>,
): Command {
  const options = optionsAt("command", { ...own, ...asked, ...ASKING, ...shapes, ...PRINTING, ...own });
  return {
    summary,
    argument,
    options,
    examples,
    run(invocation) {
      const { given } = invocation;
      checkOptions<Asked & Own & Shaping & typeof ASKING>(options, given, (name) => `--${flagName(name)}`);
      const call = new Call(invocation, given);
      return call.answer(() => run(call, given));
    },
  };
}
