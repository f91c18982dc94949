import type { QueryContext } from "../core/select/query-context.ts";
import type { Completion, Options, Values } from "./options.ts";

/** What a question is about. It is the last positional of the command, and the first parameter of the method. */
export interface Argument {
  name: string;
  description: string;
  completes?: Completion;
  /** With one of these options it is left out. */
  unless?: string[];
  /** It is a query: on the command line it may be several words, and begin with a dash. */
  mayStartWithDash?: boolean;
  /** On the command line, `-` is standard input. */
  readsStdin?: boolean;
}

/**
 * One question, from which its command's flags, its method in the library and its MCP tool follow. `Outcome` is an
 * `Answer`, whose rows each door sorts, limits and prints in its own way, or else the very value that the library gives.
 */
export interface Question<Set extends Options = Options, Outcome = unknown> {
  /** One line, for the help. */
  summary: string;
  /** Whole sentences, for an AI client and for the library's declarations. */
  about: string;
  argument?: Argument | undefined;
  options: Set;
  /** The keys of the rows that an AI client is given, where they are always the same. A `?` marks one that may be missing. */
  columns?: string[];
  /** How many rows it gives without `limit`, where that is not all of them. */
  defaultLimit?: number;
  /** Its rows may never end, so it must be told how many are wanted. The others count all theirs. */
  stopsAtLimit?: boolean;
  /** Set where the answer is not JSON. */
  isNoTool?: boolean;
  ask(context: QueryContext, options: Values<Set>, argument: string): Promise<Outcome>;
  /** For a question with the option `groupBy`: the `Answer` of groups, if that was given. */
  group?(context: QueryContext, outcome: Outcome, options: Values<Set>): unknown;
}

/** The library and the server ask this way. A command groups for itself, since some of its formats have no groups. */
export async function outcomeOf(
  asked: Question,
  context: QueryContext,
  options: Values<Options>,
  argument: string,
): Promise<unknown> {
  const outcome = await asked.ask(context, options, argument);
  return (await asked.group?.(context, outcome, options)) ?? outcome;
}

export const question = <Set extends Options, Outcome>(definition: Question<Set, Outcome>): Question<Set, Outcome> =>
  definition;
