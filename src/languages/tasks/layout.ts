/** Applies the `hide`, `show` and `short mode` instructions to a task's line. */
import { escapeRegExp } from "../../common/text.ts";
import { isoDay } from "../../core/facts/dates.ts";
import { isRealDay } from "../../core/facts/task/fields.ts";
import type { TaskSettings } from "../../core/facts/task/settings.ts";
import { DATE_NAMES, FIELD_SYNTAX, type FieldName, PRIORITY_EMOJIS } from "../../core/facts/task/syntax.ts";
import type { PluginTask } from "./task.ts";

export const ELEMENTS = [
  "id",
  "depends on",
  "priority",
  "recurrence rule",
  "on completion",
  ...DATE_NAMES.map((name) => `${name} date` as const),
  "tags",
  "backlink",
  "nested backlink",
  "urgency",
  "tree",
  "task count",
  "group count",
  "edit button",
  "postpone button",
  "toolbar",
] as const;

export type Element = (typeof ELEMENTS)[number];

export interface TaskDisplay {
  hidden: Set<Element>;
  /** In short mode, each field shows only its emoji, without its value. */
  isShort: boolean;
}

export const defaultLayout = (): TaskDisplay => ({
  hidden: new Set(["urgency", "tree", "group count"]),
  isShort: false,
});

/** Matches only the tags that Obsidian recognizes, which excludes numbers like `#123`. */
const TAG = /(?:^|\s)#(?!\d+(?:\s|$))[^\s!@#$%^&*(),.?":{}|<>]+/g;

export function shownDescription(task: PluginTask, { hidden }: TaskDisplay, settings: TaskSettings): string {
  const { globalFilter, hidesGlobalFilter } = settings;
  const text =
    hidesGlobalFilter && globalFilter
      ? task.description.replace(new RegExp(String.raw`(?:^|\s)${escapeRegExp(globalFilter)}(?!\S)`, "g"), "")
      : task.description;
  return (hidden.has("tags") ? text.replace(TAG, "") : text).trim();
}

export interface ShownField {
  name: FieldName;
  text: string;
}

/**
 * Returns a task's visible fields in the Tasks plugin's order. They use emoji even if the task is in Dataview format.
 */
export function shownFields(task: PluginTask, { hidden, isShort }: TaskDisplay): ShownField[] {
  const field = (name: FieldName, element: Element, value: string | null): ShownField[] =>
    value && !hidden.has(element) ? [{ name, text: FIELD_SYNTAX[name].emojis[0] + (isShort ? "" : ` ${value}`) }] : [];
  const showsPriority = task.priority !== "none" && !hidden.has("priority");
  return [
    ...field("id", "id", task.id),
    ...field("dependsOn", "depends on", task.dependsOn.join(",")),
    ...(showsPriority ? [{ name: "priority" as const, text: PRIORITY_EMOJIS[task.priority] }] : []),
    ...field("recurrence", "recurrence rule", task.recurrence),
    ...field(
      "onCompletion",
      "on completion",
      /^(?:keep|delete)$/i.test(task.onCompletion ?? "") ? task.onCompletion : null,
    ),
    ...DATE_NAMES.flatMap((name) => {
      const day = name === "scheduled" && task.isScheduledByName ? undefined : task.dates[name];
      return day === undefined ? [] : field(name, `${name} date`, isRealDay(day) ? isoDay(day) : "Invalid date");
    }),
  ];
}
