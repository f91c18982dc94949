import type { RowSet } from "../batch/row-set.ts";
import type { QueryLine } from "./errors.ts";
import type { TaskPrefilter } from "./prefilter.ts";
import type { PluginTask } from "./task.ts";

/** The JavaScript code of a `filter by function`, `sort by function` or `group by function` instruction. */
export interface TaskFunction {
  code: string;
  line: QueryLine;
}

/** Callbacks for the filters that depend on other tasks or on JavaScript. */
export interface FilterContext {
  isBlocked(task: PluginTask): boolean;
  isBlocking(task: PluginTask): boolean;
  passesFunction(task: PluginTask, filter: TaskFunction): boolean;
}

export interface Filter {
  passes(task: PluginTask, filterContext: FilterContext): boolean;
  /**
   * Returns the matching tasks from the indexes that the queries of a render or export share, or undefined if the
   * indexes cannot answer this filter.
   */
  narrow?(prefilter: TaskPrefilter): RowSet | undefined;
  /** The lines that `explain` prints for this filter. Empty if the instruction is self-explanatory. */
  meaning: string[];
}

/** The context for parsing one instruction. */
export interface ParseContext {
  now: number;
  /** Warns that an instruction does not mean what it seems to. `readAs` says how the Tasks plugin interprets it. */
  warn(instruction: string, readAs: string): void;
  /** Registers the instruction's JavaScript with the query. */
  addFunction(code: string): TaskFunction;
}

/**
 * Parses one kind of filter. Returns undefined for other kinds, and throws an `InstructionError` if it is malformed.
 */
export type FilterReader = (instruction: string, parseContext: ParseContext) => Filter | undefined;

export const indented = (lines: string[]): string[] => lines.map((line) => `  ${line}`);

/** Formats an instruction for `explain`, with its interpretation indented below it. */
export const explained = (instruction: string, meaning: string[]): string[] =>
  meaning.length > 0 ? [`${instruction} =>`, ...indented(meaning)] : [instruction];
