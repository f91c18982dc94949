import { countBefore, distinct, groupBy } from "../../../common/collections.ts";
import { headingAbove } from "../../../core/facts/sections.ts";
import type { Note } from "../../../core/vault/note.ts";
import { FileLink } from "../link.ts";
import { linkedHeading } from "../syntax/names.ts";
import { type Fields, isTruthy, type Value } from "../values.ts";
import { inlineValue, LazyFields, type Resolve } from "./field-values.ts";
import { embedsLast, linksOf, linkValue } from "./references.ts";
import { type WrittenItem, writtenItemsOf } from "./written-items.ts";

/** Matches tags in list items. Unlike page tags, these include `#1` and tags inside code or URLs. */
const LOOSE_TAG = /#[^\s,;.:!?'"`()[\]{}]+/g;

/** Maps each task date to the inline fields that can set it. The first field that is present wins. */
const TASK_DATES = new Map([
  ["created", ["created", "ctime", "cday"]],
  ["due", ["due", "duetime", "dueday"]],
  ["completion", ["completed", "completion", "comptime", "compday"]],
  ["start", ["start"]],
  ["scheduled", ["scheduled"]],
]);

type Getters = Map<string, (item: Item) => Value>;

const place = (line: number, col: number, offset: number): Value => new Map(Object.entries({ line, col, offset }));

/** The built-in fields of a list item. Line numbers are 0-based, as in Dataview. */
const ITEM_FIELDS: Getters = new Map(
  Object.entries({
    symbol: ({ written }) => written.marker,
    link: ({ note, blockId, section }) => (blockId ? new FileLink(note.path, null, false, "block", blockId) : section),
    section: ({ section }) => section,
    text: ({ written }) => written.text,
    tags: ({ written }) => distinct(written.text.match(LOOSE_TAG) ?? []),
    line: ({ written }) => written.line - 1,
    lineCount: ({ written }) => written.endLine - written.line + 1,
    list: ({ written }) => (written.isQuoted ? -1 : written.listLine - 1),
    outlinks: ({ outlinks }) => outlinks,
    path: ({ note }) => note.path,
    children: ({ children }) => children,
    task: ({ isTask }) => isTask,
    annotated: ({ written }) => written.fields.length > 0,
    position: ({ written: { line, endLine, column, span } }) =>
      new Map([
        ["start", place(line - 1, column, span.start)],
        ["end", place(endLine - 1, span.endColumn, span.end)],
      ]),
    subtasks: ({ children }) => children,
    real: ({ isTask }) => isTask,
    header: ({ section }) => section,
  } satisfies Record<string, (item: Item) => Value>),
);

const TASK_FIELDS: Getters = new Map(
  Object.entries({
    status: ({ written }) => written.status,
    checked: ({ written }) => written.status !== " ",
    completed: ({ isCompleted }) => isCompleted,
    fullyCompleted: ({ isFullyCompleted }) => isFullyCompleted,
  } satisfies Record<string, (item: Item) => Value>),
);

const within = <Placed extends { line: number }>(sorted: Placed[], { line, endLine }: WrittenItem): Placed[] =>
  sorted.slice(
    countBefore(sorted, (each) => each.line < line),
    countBefore(sorted, (each) => each.line <= endLine),
  );

/** A list item or task. Its built-in fields take precedence over inline fields with the same name. */
export class Item implements Fields {
  readonly children: Item[] = [];
  readonly own = new LazyFields();
  private cachedSection: FileLink | undefined;
  private cachedItemCount: number | undefined;

  constructor(
    readonly note: Note,
    readonly written: WrittenItem,
    resolve: Resolve,
  ) {
    for (const { key, text } of written.fields) this.own.add(key, () => inlineValue(text, resolve));
  }

  get isTask(): boolean {
    return this.written.status !== null;
  }

  get isCompleted(): boolean {
    return this.written.status?.toLowerCase() === "x";
  }

  get isFullyCompleted(): boolean {
    return (this.isCompleted || !this.isTask) && this.children.every((child) => child.isFullyCompleted);
  }

  /**
   * The number of items that serializing this one would print, including descendants. Each child appears in both
   * `children` and `subtasks`, so the count doubles with each level.
   */
  get itemCount(): number {
    this.cachedItemCount ??= this.children.reduce((sum, child) => sum + 2 * child.itemCount, 1);
    return this.cachedItemCount;
  }

  get section(): FileLink {
    if (this.cachedSection) return this.cachedSection;
    const { path, outline } = this.note;
    const heading = headingAbove(outline.headings, this.written.line);
    this.cachedSection =
      heading === null ? new FileLink(path) : new FileLink(path, null, false, "header", linkedHeading(heading));
    return this.cachedSection;
  }

  get blockId(): string | undefined {
    return this.written.text.includes("^") ? within(this.note.outline.blockIds, this.written).at(-1)?.id : undefined;
  }

  /** The links in this item, with their paths as written rather than resolved. */
  get outlinks(): FileLink[] {
    const byLine = groupBy(within(linksOf(this.note), this.written), ({ line }) => line);
    return [...byLine.values()].flatMap(embedsLast).map(linkValue);
  }

  get(key: string): Value | undefined {
    const fact = ITEM_FIELDS.get(key) ?? (this.isTask ? TASK_FIELDS.get(key) : undefined);
    if (fact) return fact(this);
    const { parent } = this.written;
    if (key === "parent" && parent !== null) return parent - 1;
    return (key === "blockId" ? this.blockId : this.taskDate(key)) ?? this.own.get(key);
  }

  keys(): Iterable<string> {
    const always = [...ITEM_FIELDS.keys()];
    const others = ["parent", "blockId", ...this.own.keys(), ...TASK_FIELDS.keys(), ...TASK_DATES.keys()];
    return new Set([...always, ...others.filter((key) => this.get(key) !== undefined)]);
  }

  private taskDate(key: string): Value | undefined {
    if (!this.isTask || this.written.fields.length === 0) return undefined;
    const [date = null] = TASK_DATES.get(key)?.flatMap((name) => this.own.all(name) ?? []) ?? [];
    return isTruthy(date) ? date : undefined;
  }
}

/**
 * Returns the list item behind a row, looking through any fields that FLATTEN or a script has added. Returns undefined
 * if the row is not a list item.
 */
export const itemUnder = (fields: Fields): Item | undefined =>
  fields instanceof Item ? fields : fields.below && itemUnder(fields.below);

/** Returns a note's list items in document order, each linked to its children. */
export function itemsOf(note: Note, resolve: Resolve): Item[] {
  const byLine = new Map<number | null, Item>();
  for (const written of writtenItemsOf(note)) {
    const item = new Item(note, written, resolve);
    byLine.get(written.parent)?.children.push(item);
    byLine.set(written.line, item);
  }
  return [...byLine.values()];
}
