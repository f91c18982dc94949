import { memoize, memoizeWeak, type Test } from "../../common/collections.ts";
import type { Task } from "../../common/task-shape.ts";
import { distinctFolded } from "../../common/text.ts";
import { dateAt } from "../../core/facts/dates.ts";
import { taskJson } from "../../core/facts/task/details.ts";
import { isOpen, type TaskSettings, taskSettingsOf } from "../../core/facts/task/settings.ts";
import type { QueryContext } from "../../core/select/query-context.ts";
import type { Vault } from "../../core/vault/vault.ts";
import { batchStore } from "../batch/store.ts";
import { checkTime } from "../limits/clock.ts";
import { RegexTooComplexError } from "../limits/patterns.ts";
import type { Filter, FilterContext, TaskFunction } from "./filter.ts";
import { TaskFunctions } from "./functions/index.ts";
import { groupTasks, type TaskGroup } from "./grouping.ts";
import type { TaskQuery } from "./parse.ts";
import { TaskPrefilter } from "./prefilter.ts";
import { sortTasks } from "./sorting.ts";
import { type PluginTask, tasksIn, tasksInWholeVault } from "./task.ts";

export interface TaskResult {
  query: TaskQuery;
  groups: TaskGroup[];
  /** How many tasks passed the filters, before any limit. */
  matched: number;
  /** Every task in the vault, which `show tree` needs to find child tasks. */
  all: PluginTask[];
  settings: TaskSettings;
  today: number;
}

const openIdsIn = memoizeWeak((vault: Vault) => {
  const open = tasksInWholeVault(vault).filter(({ type }) => isOpen(type));
  return { own: new Set(open.map(({ id }) => id)), awaited: new Set(open.flatMap(({ dependsOn }) => dependsOn)) };
});

/** Implements `is blocked` and `is blocking`. Only direct dependencies between two open tasks count. */
const dependenciesIn = (vault: Vault): Omit<FilterContext, "passesFunction"> => ({
  isBlocked: ({ type, dependsOn }) => isOpen(type) && dependsOn.some((id) => openIdsIn(vault).own.has(id)),
  isBlocking: ({ type, id }) => isOpen(type) && id !== null && openIdsIn(vault).awaited.has(id),
});

/**
 * Applies one filter to the tasks that passed the previous ones. Each filter finishes before the next starts, as in the
 * Tasks plugin, because JavaScript filters can keep state and so depend on the order of calls.
 */
function filtered(
  tasks: PluginTask[],
  { passes }: Filter,
  context: QueryContext,
  functions: TaskFunctions,
): PluginTask[] {
  const passing = memoize((filter: TaskFunction) => functions.passing(filter, tasks));
  const filterContext: FilterContext = {
    ...dependenciesIn(context.vault),
    passesFunction: (task, filter) => passing(filter).has(task),
  };
  return tasks.filter((task) => {
    checkTime();
    try {
      return passes(task, filterContext);
    } catch (error) {
      if (!(error instanceof RegexTooComplexError)) throw error;
      context.notices.hint(`${task.note.path}:${task.line} is left out: ${error.message}`);
      return false;
    }
  });
}

/** If a sort or group key is JavaScript, runs it and replaces the key with a lookup of the results. */
function withResults<Result>(
  { key, isReversed }: { key: ((task: PluginTask, today: number) => Result) | TaskFunction; isReversed: boolean },
  run: (key: TaskFunction) => (task: PluginTask) => Result,
): { key: (task: PluginTask, today: number) => Result; isReversed: boolean } {
  return { key: typeof key === "function" ? key : run(key), isReversed };
}

/** Creates the runner for the query's JavaScript functions. Throws if one has a syntax error. */
export function checkedFunctions(context: QueryContext, query: TaskQuery): TaskFunctions {
  const functions = new TaskFunctions(context, query.holder);
  for (const each of query.functions) functions.check(each);
  return functions;
}

const sortedTasks = batchStore<PluginTask[]>();

/** Runs a parsed query. `isChosen` acts as an extra filter, so it applies before the limits. */
export function runTaskQuery(context: QueryContext, query: TaskQuery, isChosen?: Test<PluginTask>): TaskResult {
  const { vault, now } = context;
  const { filters, columns, limit, groupLimit } = query;
  const today = dateAt(now).day;
  const all = tasksIn(vault);
  const functions = checkedFunctions(context, query);
  const inOrder = (tasks: PluginTask[]): PluginTask[] => {
    const orders = query.orders.map((order) => withResults(order, (key) => functions.sortKey(key, tasks)));
    return sortTasks(tasks, orders, today);
  };
  // During a render or export, sort all tasks once for each sort order, so that each query only has to filter them.
  const orderKey = query.orders.map(({ name }) => name).join("\n");
  const sorted = query.functions.length > 0 ? undefined : sortedTasks(context, all, orderKey, () => inOrder(all));
  const prefilter = new TaskPrefilter(context, sorted ?? all, {
    ...dependenciesIn(vault),
    passesFunction: () => false,
  });
  const left = context.options.batch ? prefilter.narrow(filters) : { tasks: all, filters };
  const matches = left.filters.reduce((tasks, filter) => filtered(tasks, filter, context, functions), left.tasks);
  const found = isChosen ? matches.filter(isChosen) : matches;
  const shown = (sorted ? found : inOrder(found)).slice(0, limit);
  const groupings = (columns ? [columns, ...query.groupings] : query.groupings).map((grouping) =>
    withResults(grouping, (key) => functions.groupKey(key, shown)),
  );
  const groups = groupTasks(shown, groupings, today);
  if (groupings.length > 0) for (const group of groups) group.tasks = group.tasks.slice(0, groupLimit);
  return { query, groups, matched: found.length, all, settings: taskSettingsOf(vault), today };
}

export function pluginTaskJson(task: PluginTask, today: number): Task {
  const { note, line, status, type, text, heading } = task;
  const tags = distinctFolded(task.tags.map((tag) => tag.slice(1)));
  return taskJson({ path: note.path, line, status, done: type === "DONE", text, tags, heading }, task, today);
}
