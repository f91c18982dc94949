/**
 * Evaluates filters with indexes that the queries of one render or export share. Each lookup returns exactly the
 * matching tasks, or undefined if the caller must test the tasks itself.
 */

import type { QueryContext } from "../../core/select/query-context.ts";
import { ascending, SortedIndex, TextIndex } from "../batch/indexes.ts";
import { RowSet } from "../batch/row-set.ts";
import { batchStore } from "../batch/store.ts";
import { RegexTooComplexError } from "../limits/patterns.ts";
import type { Filter, FilterContext } from "./filter.ts";
import type { PluginTask } from "./task.ts";

const outcomes = batchStore<RowSet | undefined>();
const dayIndexes = batchStore<SortedIndex<number>>();
const textIndexes = batchStore<TextIndex>();

export class TaskPrefilter {
  constructor(
    private readonly context: QueryContext,
    private readonly tasks: PluginTask[],
    private readonly filterContext: FilterContext,
  ) {}

  /**
   * Returns the tasks that pass a filter. The result is cached under the instruction's text, so the filter must not
   * depend on which query it is in.
   */
  passing(instruction: string, passes: Filter["passes"]): RowSet | undefined {
    return outcomes(this.context, this.tasks, instruction, () => {
      try {
        return RowSet.where(this.tasks, (task) => passes(task, this.filterContext));
      } catch (error) {
        if (error instanceof RegexTooComplexError) return undefined;
        throw error;
      }
    });
  }

  dated(field: string, daysOf: (task: PluginTask) => number[], from: number, to: number): RowSet | undefined {
    const { context, tasks } = this;
    const realDays = (task: PluginTask): number[] => daysOf(task).filter((day) => !Number.isNaN(day));
    return dayIndexes(context, tasks, field, () => new SortedIndex(tasks.map(realDays), ascending))?.between(from, to);
  }

  /** Returns the tasks whose field contains `part`, which must be lowercase and have no line break. */
  including(field: string, textsOf: (task: PluginTask) => string[], part: string): RowSet | undefined {
    const { context, tasks } = this;
    const textOf = (task: PluginTask): string => textsOf(task).join("\n").toLowerCase();
    return textIndexes(context, tasks, field, () => new TextIndex(tasks.map(textOf)))?.containing(part);
  }

  /** Applies filters up to the first one that the indexes cannot answer. Returns the remaining tasks and filters. */
  narrow(filters: Filter[]): { tasks: PluginTask[]; filters: Filter[] } {
    const results = filters.map((filter) => filter.narrow?.(this));
    const firstOpen = results.includes(undefined) ? results.indexOf(undefined) : results.length;
    let passed = RowSet.all(this.tasks.length);
    for (const found of results.slice(0, firstOpen)) passed = found ? passed.and(found) : passed;
    return { tasks: passed.pick(this.tasks), filters: filters.slice(firstOpen) };
  }
}
