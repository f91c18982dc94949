import type { RowSet } from "../batch/row-set.ts";
import type { QueryLine } from "./errors.ts";
import type { TaskSieve } from "./sieve.ts";
import type { PluginTask } from "./task.ts";

/** The JavaScript after `by function`. */
export interface TaskFunction {
  code: string;
  line: QueryLine;
}

/** What a filter may need beside the task. */
export interface Surroundings {
  isBlocked(task: PluginTask): boolean;
  isBlocking(task: PluginTask): boolean;
  passesFunction(task: PluginTask, filter: TaskFunction): boolean;
}

export interface Filter {
  passes(task: PluginTask, surroundings: Surroundings): boolean;
  /** The tasks that pass, if the indexes of a batch can tell. */
  sift?(sieve: TaskSieve): RowSet | undefined;
  /** How the instruction was read, for `explain`. Empty if it says that itself. */
  meaning: string[];
}

/** What reading an instruction may need. */
export interface Reading {
  now: number;
  /** Tells the user that the plugin reads an instruction otherwise than it looks. */
  remark(instruction: string, readAs: string): void;
  /** Adds a function of the instruction to those of the query. */
  addFunction(code: string): TaskFunction;
}

/** Gives nothing for an instruction of another kind, and throws a `Refusal` for a faulty one of its own. */
export type FilterReader = (instruction: string, reading: Reading) => Filter | undefined;

export const indented = (lines: string[]): string[] => lines.map((line) => `  ${line}`);

/** An instruction, and below it how it was read. */
export const explained = (instruction: string, meaning: string[]): string[] =>
  meaning.length > 0 ? [`${instruction} =>`, ...indented(meaning)] : [instruction];
