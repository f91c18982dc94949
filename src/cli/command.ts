import type { ArgDef } from "citty";
import type { Call } from "./call.ts";

/** What the shell offers for a value. */
export type Completion = "note" | "base" | "tag" | "key" | "file" | readonly string[];

/** One definition gives parsing, help, completions and the manual's reference. */
export type Flag = Pick<ArgDef, "valueHint"> & {
  type: "string" | "boolean";
  description: string;
  alias?: string;
  repeatable?: boolean;
  completes?: Completion;
};

export type Flags = Record<string, Flag>;

export interface Command {
  /** The positional after the vault, if there is one. */
  argument?: {
    name: string;
    description: string;
    completes?: Completion;
    /** With one of these flags it is left out. */
    unless?: string[];
    mayStartWithDash?: boolean;
  };
  takesNoVault?: boolean;
  flags: Flags;
  /** Command lines without the leading `vori`, which a test runs in `examples/vault`. */
  examples: string[];
  /** Resolves to the exit status, or to nothing for 0. */
  run(call: Call): Promise<number | undefined>;
}

export interface CommandEntry {
  summary: string;
  load(): Promise<{ default: Command }>;
}

export type Commands = Record<string, CommandEntry>;

export const toggle = (description: string): Flag => ({ type: "boolean", description });
export const option = (valueHint: string, description: string, completes?: Completion): Flag =>
  completes ? { type: "string", valueHint, description, completes } : { type: "string", valueHint, description };
export const repeatable = (flag: Flag): Flag => ({ ...flag, repeatable: true });
