import { cached } from "../../common/collections.ts";
import { usageError } from "../../common/errors.ts";
import { MAX_VALUE_SIZE } from "../../common/limits.ts";
import type { TaskType } from "../../common/task-shape.ts";
import { isoDay } from "../../core/facts/dates.ts";
import { urgencyOf } from "../../core/facts/task/fields.ts";
import { isOpen, TASK_TYPES } from "../../core/facts/task/settings.ts";
import { DATE_NAMES, PRIORITIES } from "../../core/facts/task/syntax.ts";
import { checkTime } from "../limits/clock.ts";
import { weekdayOf } from "./date-filters.ts";
import type { ParseContext, TaskFunction } from "./filter.ts";
import { compareByKeys } from "./sorting.ts";
import { firstHappening, PATH_PARTS, type PluginTask } from "./task.ts";

/**
 * Returns a task's group names as Markdown. Groups sort by name, so a name may start with a comment that sets its
 * position and is removed before display, as in `%%2%%TODO`.
 */
type GroupKey = (task: PluginTask, today: number) => string | string[];

/**
 * A `group by` instruction. For `group by function`, `key` is the JavaScript source, which is evaluated when the query
 * runs.
 */
export interface Grouping<Key = GroupKey | TaskFunction> {
  key: Key;
  isReversed: boolean;
}

export interface TaskGroup {
  /** The names of the enclosing groups and of this group, outermost first. */
  names: string[];
  tasks: PluginTask[];
}

function dateName(field: string, day: number | undefined): string {
  if (day === undefined) return `No ${field} date`;
  return Number.isNaN(day) ? `%%0%% Invalid ${field} date` : `${isoDay(day)} ${weekdayOf(day)}`;
}

function priorityName({ priority }: PluginTask): string {
  const name = priority === "none" ? "Normal" : priority.charAt(0).toUpperCase() + priority.slice(1);
  return `%%${PRIORITIES.indexOf(priority)}%%${name} priority`;
}

export const typeGroupName = (type: TaskType): string => `%%${TASK_TYPES.indexOf(type) + 1}%%${type}`;

const escaped = (path: string): string => path.replace(/[\\_]/g, "\\$&");

export const GROUP_KEYS = new Map<string, GroupKey>([
  ["status", ({ type }) => (isOpen(type) ? "Todo" : "Done")],
  ["status.name", ({ statusName }) => statusName],
  ["status.type", ({ type }) => typeGroupName(type)],
  ["id", ({ id }) => id ?? ""],
  ...DATE_NAMES.map((name): [string, GroupKey] => [name, ({ dates }) => dateName(name, dates[name])]),
  ["happens", (task) => dateName("happens", firstHappening(task))],
  ["recurring", ({ recurrence }) => (recurrence === null ? "Not Recurring" : "Recurring")],
  ["recurrence", ({ recurrence }) => recurrence ?? "None"],
  ["priority", priorityName],
  ["urgency", (task, today) => urgencyOf(task, today).toFixed(2)],
  ["path", ({ note }) => escaped(PATH_PARTS.pathWithoutExtension(note))],
  ["root", ({ note }) => escaped(PATH_PARTS.root(note))],
  ["folder", ({ note }) => escaped(PATH_PARTS.folder(note))],
  ["filename", ({ note }) => `[[${note.name}]]`],
  ["heading", ({ heading }) => heading || "(No heading)"],
  [
    "backlink",
    ({ note: { name }, heading }) => (heading ? `[[${name}#${heading}|${name} > ${heading}]]` : `[[${name}]]`),
  ],
  ["tags", ({ tags }) => (tags.length > 0 ? tags : "(No tags)")],
]);

/** Parses the text after `group by` or `view columns by`. */
export function readGrouping(text: string, { addFunction }: ParseContext): Grouping | undefined {
  const [, reversal, code] = /^function( reverse)? (.*)/i.exec(text) ?? [];
  if (code !== undefined) return { key: addFunction(code), isReversed: reversal !== undefined };
  const [, name = "", reverse] = /^(\S+)( reverse)?$/.exec(text.toLowerCase()) ?? [];
  const key = GROUP_KEYS.get(name);
  // Urgency is reversed by default, so that the most urgent group comes first.
  return key && { key, isReversed: (reverse !== undefined) !== (name === "urgency") };
}

/**
 * Returns the innermost groups in order, or one unnamed group if there are no groupings. As in the Tasks plugin, a task
 * with a duplicate tag appears twice in that tag's group.
 */
export function groupTasks(tasks: PluginTask[], groupings: Grouping<GroupKey>[], today: number): TaskGroup[] {
  const maxSize = MAX_VALUE_SIZE + 20 * tasks.length;
  let groups: TaskGroup[] = [{ names: [], tasks }];
  for (const { key } of groupings) {
    checkTime();
    let size = 0;
    groups = groups.flatMap((outer) => {
      const inner = new Map<string, TaskGroup>();
      for (const task of outer.tasks)
        for (const name of [key(task, today)].flat()) {
          // Limit the total size. A task joins one group for each of its tags, so repeating `group by tags` grows the
          // result exponentially.
          size += outer.names.length + 1;
          if (size > maxSize) throw usageError("The groupings repeat the tasks more often than the limit allows.");
          cached(inner, name, (): TaskGroup => ({ names: [...outer.names, name], tasks: [] })).tasks.push(task);
        }
      return [...inner.values()];
    });
  }
  return groups
    .sort((a, b) => compareByKeys(a.names, b.names, groupings))
    .map(({ names, tasks }) => ({ names: names.map((name) => name.replace(/%%\d+%% ?/g, "")), tasks }));
}
