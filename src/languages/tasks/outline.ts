/** Lays out a result for display: group headings, their tasks, and any child items added by `show tree`. */
import { groupBy, memoize, memoizeWeak } from "../../common/collections.ts";
import { countOf } from "../../common/text.ts";
import { urgencyOf } from "../../core/facts/task/fields.ts";
import { scanItems } from "../../core/markdown/scan.ts";
import type { Note } from "../../core/vault/note.ts";
import type { TaskGroup } from "./grouping.ts";
import { type ShownField, shownDescription, shownFields } from "./layout.ts";
import type { TaskResult } from "./run.ts";
import { type PluginTask, splitItemLine } from "./task.ts";

export interface OutlineHeading {
  /** The nesting level, where 0 is the outermost group. */
  level: number;
  name: string;
  /** The group's size, such as "3 tasks". Set only with `show group count`. */
  count: string | undefined;
}

export interface OutlineItem {
  note: Note;
  line: number;
  depth: number;
  /** The checkbox character. Undefined for a list item without a checkbox. */
  status: string | undefined;
  text: string;
  fields: ShownField[];
  /** The formatted urgency score. Set only with `show urgency`. */
  urgency: string | undefined;
  /** Undefined for a list item that is not a task. */
  task: PluginTask | undefined;
}

export interface OutlineSection {
  /** The group headings that changed since the previous section. */
  headings: OutlineHeading[];
  items: OutlineItem[];
}

const tasksByNote = memoizeWeak((tasks: PluginTask[]) => groupBy(tasks, ({ note }) => note));

/** Indexes one note's list items and tasks by line number. */
function listsOf(note: Note, tasks: PluginTask[]) {
  const items = scanItems(note.source());
  return {
    lines: note.text().split("\n"),
    children: groupBy(items, ({ parent }) => parent),
    parents: new Map(items.map(({ line, parent }) => [line, parent])),
    // In `- - a`, an item and its child share a line. Reversing makes the outer item win.
    items: new Map(items.toReversed().map((item) => [item.line, item])),
    tasks: new Map(tasks.map((task) => [task.line, task])),
  };
}

/** Lays out a result as sections. Pass `groups` to show only some of its groups, or to reorder them. */
export function outlineOf(result: TaskResult, groups: TaskGroup[] = result.groups): OutlineSection[] {
  const { layout } = result.query;
  const showsTree = !layout.hidden.has("tree");
  const listsIn = memoize((note: Note) => listsOf(note, tasksByNote(result.all).get(note) ?? []));

  const taskItem = (task: PluginTask, depth: number): OutlineItem => ({
    note: task.note,
    line: task.line,
    depth,
    status: task.status,
    text: shownDescription(task, layout, result.settings),
    fields: shownFields(task, layout),
    urgency: layout.hidden.has("urgency") ? undefined : urgencyOf(task, result.today).toFixed(2),
    task,
  });

  /** Returns an item and all its descendants, whether or not they match the query. */
  const branch = (note: Note, line: number, depth: number): OutlineItem[] => {
    const { lines, items, children, tasks } = listsIn(note);
    const task = tasks.get(line);
    const item = items.get(line);
    if (!item) return [];
    const { status, text } = splitItemLine(item, lines);
    const own = task
      ? taskItem(task, depth)
      : { note, line, depth, status, text, fields: [], urgency: undefined, task };
    const below = (children.get(line) ?? []).filter((child) => child.line > line);
    return [own, ...below.flatMap((child) => branch(note, child.line, depth + 1))];
  };

  const isBelowAny = ({ note, line }: PluginTask, listed: Set<PluginTask | undefined>): boolean => {
    const { parents, tasks } = listsIn(note);
    for (let at = line, above = parents.get(at); above && above < at; at = above, above = parents.get(at))
      if (listed.has(tasks.get(above))) return true;
    return false;
  };

  const itemsOf = (tasks: PluginTask[]): OutlineItem[] => {
    if (!showsTree) return tasks.map((task) => taskItem(task, 0));
    const listed = new Set(tasks);
    return [...listed].flatMap((task) => (isBelowAny(task, listed) ? [] : branch(task.note, task.line, 0)));
  };

  return groups.map(({ names, tasks }, index) => {
    const firstNew = names.findIndex((name, level) => name !== groups[index - 1]?.names[level]);
    const isCounted = (level: number): boolean => level === names.length - 1 && !layout.hidden.has("group count");
    const headings = names
      .map((name, level) => ({ level, name, count: isCounted(level) ? countOf(tasks.length, "task") : undefined }))
      .filter(({ level, name }) => level >= firstNew && name !== "");
    return { headings, items: itemsOf(tasks) };
  });
}

/** Formats the task count: `3 tasks`, or `3 of 20 tasks` after a limit. A task in several groups counts once. */
export function countIn({ matched }: TaskResult, groups: TaskGroup[]): string {
  const shown = new Set(groups.flatMap(({ tasks }) => tasks)).size;
  return `${shown < matched ? `${shown} of ` : ""}${countOf(matched, "task")}`;
}
