import { collation } from "../../common/text.ts";
import { isoDay } from "../../core/facts/dates.ts";
import { urgencyOf } from "../../core/facts/task/fields.ts";
import { isOpen, TASK_TYPES } from "../../core/facts/task/settings.ts";
import { DATE_NAMES, PRIORITIES } from "../../core/facts/task/syntax.ts";
import type { ParseContext, TaskFunction } from "./filter.ts";
import { firstHappening, type PluginTask } from "./task.ts";

/** A task's value for one sort key. Numbers sort before strings. */
export type SortValue = number | string;
type SortKey = (task: PluginTask, today: number) => SortValue;

/**
 * A `sort by` instruction. For `sort by function`, `key` is the JavaScript source, which is evaluated when the query
 * runs.
 */
export interface Order<Key = SortKey | TaskFunction> {
  key: Key;
  /** The normalized instruction, used as the cache key of the sort order. */
  name?: string;
  isReversed: boolean;
}

/** A natural-order comparison that, unlike `compareNaturally`, distinguishes `a` from `A`, as the Tasks plugin does. */
const compareNames = collation("en", { numeric: true });

function compareValues(a: SortValue, b: SortValue): number {
  if (typeof a === "string") return typeof b === "string" ? compareNames(a, b) : 1;
  return typeof b === "string" || a < b ? -1 : Number(a > b);
}

/** Returns a date's sort value. Invalid dates sort first, and missing dates last. */
const dateValue = (day: number | undefined): number =>
  day === undefined ? Infinity : Number.isNaN(day) ? -Infinity : day;

/**
 * Strips leading markup for sorting: `[[Note|Mast]] first` becomes `Mast first`, and `**Urgent** call` becomes `Urgent
 * call`.
 */
function visibleStart(description: string): string {
  return description.replace(/^\[\[?(?:[^\]|]*\|)?([^\]]*)\]\]?/, "$1").replace(/^(\*\*|\*|==|__|_)([^*=_]+)\1/, "$2");
}

/** Computes the 32-bit FNV-1a hash of the text. */
function hashOf(text: string): number {
  return Buffer.from(text).reduce((hash, byte) => Math.imul(hash ^ byte, 0x01000193), 0x811c9dc5);
}

const byType: SortKey = ({ type }) => TASK_TYPES.indexOf(type);
const byUrgency: SortKey = (task, today) => -urgencyOf(task, today);
const byPriority: SortKey = ({ priority }) => PRIORITIES.indexOf(priority);
const byPath: SortKey = ({ note }) => note.path;

/** The keys of `sort by`. The first key that matches as a prefix wins, so `status.name` must come before `status`. */
export const SORT_KEYS = new Map<string, SortKey>([
  ["status.name", ({ statusName }) => statusName],
  ["status.type", byType],
  ["status", ({ type }) => Number(!isOpen(type))],
  ["id", ({ id }) => id ?? ""],
  ...DATE_NAMES.map((name): [string, SortKey] => [name, ({ dates }) => dateValue(dates[name])]),
  ["happens", (task) => dateValue(firstHappening(task))],
  ["recurring", ({ recurrence }) => Number(recurrence === null)],
  ["priority", byPriority],
  ["urgency", byUrgency],
  ["path", byPath],
  ["filename", ({ note }) => note.fileName],
  ["heading", ({ heading }) => heading ?? ""],
  ["description", ({ cleanDescription }) => visibleStart(cleanDescription)],
  ["random", ({ description }, today) => hashOf(`${description} ${isoDay(today)} ${description}`)],
]);

/** A placeholder for a missing tag. U+FFFF sorts after every real tag. */
const NO_TAG = "\uffff";

/** Sorts by a task's nth tag, as in `sort by tag 2`. Tasks with fewer tags come next, and untagged tasks come last. */
const byTag =
  (position: number): SortKey =>
  ({ tags }) =>
    tags[position - 1] ?? (tags.length > 0 ? NO_TAG : NO_TAG + NO_TAG);

/**
 * Parses an instruction like `sort by due reverse`. As in the Tasks plugin, everything from the first unexpected word
 * is ignored, so `sort by due date reverse` is not reversed.
 */
export function readOrder(instruction: string, { warn, addFunction }: ParseContext): Order | undefined {
  const [, reversal, code] = /^sort by function( reverse)? (.*)/i.exec(instruction) ?? [];
  if (code !== undefined) return { key: addFunction(code), isReversed: reversal !== undefined };
  const text = instruction.toLowerCase();
  const name = [...SORT_KEYS.keys(), "tag"].find((each) => text.startsWith(`sort by ${each}`));
  if (!name) return undefined;
  const head = `sort by ${name}`;
  const [, reverse = "", digits = ""] = /^( reverse)?( \d+)?/.exec(text.slice(head.length)) ?? [];
  const understood = head + reverse + (name === "tag" ? digits : "");
  if (understood !== text) warn(instruction, understood);
  return { key: SORT_KEYS.get(name) ?? byTag(Number(digits || 1)), isReversed: reverse !== "", name: understood };
}

const TIE_BREAKERS: Order<SortKey>[] = [
  byType,
  byUrgency,
  ({ dates }: PluginTask) => dateValue(dates.due),
  byPriority,
  byPath,
].map((key) => ({ key, isReversed: false }));

export function sortTasks(tasks: PluginTask[], asked: Order<SortKey>[], today: number): PluginTask[] {
  const orders = [...asked, ...TIE_BREAKERS];
  const rows = tasks.map((task) => ({ task, values: orders.map(({ key }) => key(task, today)) }));
  return rows.sort((a, b) => compareByKeys(a.values, b.values, orders)).map(({ task }) => task);
}

/** Compares two lists of sort values by the first position where they differ. */
export function compareByKeys(a: SortValue[], b: SortValue[], orders: { isReversed: boolean }[]): number {
  for (let level = 0; level < orders.length; level++) {
    const difference = compareValues(a[level] ?? 0, b[level] ?? 0);
    if (difference !== 0) return orders[level]?.isReversed ? -difference : difference;
  }
  return 0;
}
