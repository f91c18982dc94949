import { rememberingWeakly, type Test } from "../../common/collections.ts";
import { PatternTooHard } from "../../common/patterns.ts";
import type { Task } from "../../common/task-shape.ts";
import { distinctFolded } from "../../common/text.ts";
import { dateAt } from "../../facts/dates.ts";
import { taskJson } from "../../facts/task/details.ts";
import { isOpen, type TaskSettings, taskSettingsOf } from "../../facts/task/settings.ts";
import type { Inquiry } from "../../select/inquiry.ts";
import type { Vault } from "../../vault/vault.ts";
import type { Surroundings } from "./filter.ts";
import { groupTasks, type TaskGroup } from "./grouping.ts";
import type { TaskQuery } from "./parse.ts";
import { sortTasks } from "./sorting.ts";
import { type PluginTask, tasksIn, tasksInWholeVault } from "./task.ts";

export interface TaskResult {
  query: TaskQuery;
  groups: TaskGroup[];
  /** How many tasks passed the filters, before any limit. */
  matched: number;
  /** Every task of the vault, among which `show tree` finds the children. */
  all: PluginTask[];
  settings: TaskSettings;
  today: number;
}

const openIdsIn = rememberingWeakly((vault: Vault) => {
  const open = tasksInWholeVault(vault).filter(({ type }) => isOpen(type));
  return { own: new Set(open.map(({ id }) => id)), awaited: new Set(open.flatMap(({ dependsOn }) => dependsOn)) };
});

/** One task blocks another only directly, and only while both are open. */
const surroundingsIn = (vault: Vault): Surroundings => ({
  isBlocked: ({ type, dependsOn }) => isOpen(type) && dependsOn.some((id) => openIdsIn(vault).own.has(id)),
  isBlocking: ({ type, id }) => isOpen(type) && id !== null && openIdsIn(vault).awaited.has(id),
});

/** `isChosen` is one more filter, so it applies before the limits. */
export function runTaskQuery(inquiry: Inquiry, query: TaskQuery, isChosen?: Test<PluginTask>): TaskResult {
  const { vault, now } = inquiry;
  const { filters, orders, columns, limit, groupLimit } = query;
  const today = dateAt(now).day;
  const all = tasksIn(vault);
  const surroundings = surroundingsIn(vault);
  const matches = (task: PluginTask): boolean => {
    try {
      return filters.every(({ passes }) => passes(task, surroundings));
    } catch (error) {
      if (!(error instanceof PatternTooHard)) throw error;
      inquiry.hint(`${task.note.path}:${task.line} is left out: ${error.message}`);
      return false;
    }
  };
  const found = all.filter((task) => matches(task) && (!isChosen || isChosen(task)));
  const groupings = columns ? [columns, ...query.groupings] : query.groupings;
  const groups = groupTasks(sortTasks(found, orders, today).slice(0, limit), groupings, today);
  if (groupings.length > 0) for (const group of groups) group.tasks = group.tasks.slice(0, groupLimit);
  return { query, groups, matched: found.length, all, settings: taskSettingsOf(vault), today };
}

export function pluginTaskJson(task: PluginTask, today: number): Task {
  const { note, line, status, type, text, heading } = task;
  const tags = distinctFolded(task.tags.map((tag) => tag.slice(1)));
  return taskJson({ path: note.path, line, status, done: type === "DONE", text, tags, heading }, task, today);
}
