// The `task` object of Tasks functions. It stores only an index; each field is fetched for all tasks at once, on first
// access.
import { memoize } from "../../../../common/collections.ts";
import type { SentItem, SentStatus, TaskColumns } from "../../sandbox/tasks-messages.ts";
import { TaskDate } from "./date.ts";
import { fileAt, type Link, linksIn, type TaskFile } from "./file.ts";
import { ask } from "./host.ts";

const columns: Partial<Record<keyof TaskColumns, unknown[]>> = {};

export function fieldOf<Name extends keyof TaskColumns>(index: number, name: Name): TaskColumns[Name] {
  columns[name] ??= ask("column", name);
  return columns[name]?.[index] as TaskColumns[Name];
}

const statusOf = memoize((symbol: string): SentStatus => ask("status", symbol));

const PRIORITY_NAMES = ["Highest", "High", "Medium", "Normal", "Low", "Lowest"];

/** Returns a note's list items, including its tasks, keyed by line number. */
const itemsIn = memoize((path: string): Map<number | null, { sent: SentItem; item: ListItem }> => {
  const itemOf = (sent: SentItem): ListItem => allTasks()[sent.task ?? -1] ?? new PlainItem(path, sent.line);
  return new Map(ask("items", path).map((sent) => [sent.line, { sent, item: itemOf(sent) }]));
});

const itemDataOf = ({ path, lineNumber }: ListItem): SentItem | undefined => itemsIn(path).get(lineNumber)?.sent;

abstract class ListItem {
  abstract readonly path: string;
  abstract readonly lineNumber: number;

  get isTask(): boolean {
    return this instanceof Task;
  }

  get file(): TaskFile {
    return fileAt(this.path);
  }

  get originalMarkdown(): string | undefined {
    return itemDataOf(this)?.originalMarkdown;
  }

  get indentation(): string | undefined {
    return itemDataOf(this)?.indentation;
  }

  get listMarker(): string | undefined {
    return itemDataOf(this)?.listMarker;
  }

  get outlinks(): Link[] {
    return linksIn(this.path, (line) => line === this.lineNumber);
  }

  get parent(): ListItem | null {
    return itemsIn(this.path).get(itemDataOf(this)?.parent ?? null)?.item ?? null;
  }

  get children(): ListItem[] {
    return [...itemsIn(this.path).values()]
      .filter(({ sent }) => sent.parent === this.lineNumber)
      .map(({ item }) => item);
  }

  get root(): ListItem {
    return this.parent?.root ?? this;
  }

  get isRoot(): boolean {
    return this.parent === null;
  }

  findClosestParentTask(): ListItem | null {
    const { parent } = this;
    return !parent || parent.isTask ? parent : parent.findClosestParentTask();
  }
}

class PlainItem extends ListItem {
  constructor(
    readonly path: string,
    readonly lineNumber: number,
  ) {
    super();
  }

  get description(): string | undefined {
    return itemDataOf(this)?.description;
  }
}

const PLAIN_FIELDS = [
  "description",
  "descriptionWithoutTags",
  "tags",
  "urgency",
  "onCompletion",
  "scheduledDateIsInferred",
] as const;
const DATE_FIELDS = ["created", "start", "scheduled", "due", "done", "cancelled", "happens"] as const;

export class Task extends ListItem {
  readonly #index: number;

  constructor(index: number) {
    super();
    this.#index = index;
  }

  static {
    const addGetter = (name: string, read: (index: number) => unknown): void =>
      void Object.defineProperty(Task.prototype, name, {
        get(this: Task) {
          return read(this.#index);
        },
      });
    for (const name of PLAIN_FIELDS) addGetter(name, (index) => fieldOf(index, name));
    for (const name of DATE_FIELDS) {
      addGetter(name, (index) => new TaskDate(fieldOf(index, name)));
      // `task.dueDate` is the older name of `task.due.moment`.
      addGetter(`${name}Date`, (index) => new TaskDate(fieldOf(index, name)).moment);
    }
  }

  get path(): string {
    return fieldOf(this.#index, "path");
  }

  get lineNumber(): number {
    return fieldOf(this.#index, "lineNumber");
  }

  get heading(): string | null {
    return fieldOf(this.#index, "heading");
  }

  get precedingHeader(): string | null {
    return this.heading;
  }

  get hasHeading(): boolean {
    return this.heading !== null;
  }

  get status(): SentStatus {
    return statusOf(fieldOf(this.#index, "symbol"));
  }

  get isDone(): boolean {
    return !this.status.isOpen;
  }

  get priorityNumber(): number {
    return fieldOf(this.#index, "priorityNumber");
  }

  get priority(): string {
    return String(this.priorityNumber);
  }

  get priorityName(): string | undefined {
    return PRIORITY_NAMES[this.priorityNumber];
  }

  get priorityNameGroupText(): string {
    return `%%${this.priorityNumber}%%${this.priorityName} priority`;
  }

  get recurrenceRule(): string {
    return fieldOf(this.#index, "recurrenceRule");
  }

  get isRecurring(): boolean {
    return this.recurrenceRule !== "";
  }

  get recurrence(): object | null {
    return this.isRecurring ? { toText: () => this.recurrenceRule } : null;
  }

  get id(): string {
    return fieldOf(this.#index, "id");
  }

  get dependsOn(): string[] {
    return fieldOf(this.#index, "dependsOn");
  }

  /**
   * True if this task is open and depends on an open task in `among`. This and `isBlocking` scan a list that the script
   * chooses, while the `is blocked` filter uses an index of the vault. A test checks that the two agree.
   */
  isBlocked(among: Task[]): boolean {
    return !this.isDone && this.dependsOn.some((id) => among.some((other) => other.id === id && !other.isDone));
  }

  isBlocking(among: Task[]): boolean {
    const { id } = this;
    return id !== "" && !this.isDone && among.some((other) => other.dependsOn.includes(id) && !other.isDone);
  }
}

let cachedTasks: Task[] | undefined;

export function allTasks(): Task[] {
  if (cachedTasks) return cachedTasks;
  cachedTasks = [];
  for (let index = 0, count = ask("taskCount"); index < count; index++) cachedTasks.push(new Task(index));
  return cachedTasks;
}
