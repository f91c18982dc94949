import type { QueryContext } from "../core/select/query-context.ts";
import type { Completion, Options, Values } from "./options.ts";

/** A question's main argument: the last positional of the command, and the first parameter of the library method. */
export interface Argument {
  name: string;
  description: string;
  completes?: Completion;
  /** Options that make the argument unnecessary. */
  unless?: string[];
  /** True for a search query, which on the command line may span several words and begin with a dash. */
  mayStartWithDash?: boolean;
  /** On the command line, `-` is standard input. */
  readsStdin?: boolean;
}

/**
 * The definition of a question, from which its command's flags, its library method and its MCP tool are derived.
 * `Outcome` is either an `Answer`, which each interface sorts, limits and prints, or the final value itself.
 */
export interface Question<Set extends Options = Options, Outcome = unknown> {
  /** One line, for the help. */
  summary: string;
  /** A longer description, for MCP clients and the library's type declarations. */
  about: string;
  argument?: Argument | undefined;
  options: Set;
  /** The row keys that the MCP tool returns, if they are fixed. A trailing `?` marks an optional key. */
  columns?: string[];
  /** The number of rows returned when `limit` is not given. Defaults to all. */
  defaultLimit?: number;
  /** True if the rows may be infinite, so the question needs `limit` up front and cannot report a total. */
  stopsAtLimit?: boolean;
  /** True if the result is not JSON, so there is no MCP tool for it. */
  isStream?: boolean;
  ask(context: QueryContext, options: Values<Set>, argument: string): Promise<Outcome>;
  /** Groups the outcome for the `groupBy` option. Returns undefined if that option was not given. */
  group?(context: QueryContext, outcome: Outcome, options: Values<Set>): unknown;
}

/**
 * Asks a question and applies `groupBy`, for the library and MCP. Commands group separately, since some formats have no
 * groups.
 */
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
