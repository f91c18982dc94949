// Builds a task with all its fields, for output. `syntax.ts` finds the fields in the text, `fields.ts` parses their
// values, `loose-dates.ts` finds dates in other formats, and `settings.ts` defines the statuses.
import type { Task, TaskType } from "../../../common/task-shape.ts";
import { scanItems } from "../../markdown/scan.ts";
import type { Note } from "../../vault/note.ts";
import type { Vault } from "../../vault/vault.ts";
import { dateAt } from "../dates.ts";
import { type Checkbox, tasksOf } from "../tasks.ts";
import { dayOf, isRealDay, type TaskFields, urgencyOf, valuesOf, writtenDay } from "./fields.ts";
import { looseDay } from "./loose-dates.ts";
import { taskSettingsOf } from "./settings.ts";
import { DATE_NAMES, stripFields, type WrittenField } from "./syntax.ts";

const isoOrNull = (day: number | undefined): string | null => (isRealDay(day) ? writtenDay(day) : null);

export interface Details extends TaskFields {
  description: string;
  type: TaskType;
  parent: number | null;
}

export const TASK_KEYS: (keyof Task)[] = [
  "path",
  "line",
  "status",
  "done",
  "text",
  "tags",
  "heading",
  "due",
  "description",
  "type",
  "priority",
  "created",
  "start",
  "scheduled",
  "completed",
  "cancelled",
  "recurrence",
  "taskId",
  "dependsOn",
  "parent",
  "urgency",
  "groups",
];

/** Builds a task's JSON. Plain task listings and Tasks queries both use it, so that their output has the same shape. */
export function taskJson(box: Omit<Checkbox, "due">, details: Details, today: number): Task {
  const { dates } = details;
  return {
    path: box.path,
    line: box.line,
    status: box.status,
    done: box.done,
    text: box.text,
    tags: box.tags,
    heading: box.heading,
    due: isoOrNull(dates.due),
    description: details.description,
    type: details.type,
    priority: details.priority,
    created: isoOrNull(dates.created),
    start: isoOrNull(dates.start),
    scheduled: isoOrNull(dates.scheduled),
    completed: isoOrNull(dates.done),
    cancelled: isoOrNull(dates.cancelled),
    recurrence: details.recurrence,
    taskId: details.id,
    dependsOn: [...details.dependsOn],
    parent: details.parent,
    urgency: Math.round(urgencyOf(details, today) * 100) / 100,
    groups: [],
  };
}

/**
 * True if an emoji field is really ordinary text: in `⛔ do not enter`, the emoji is decoration and `do` is not an id.
 */
export const isProse = ({ name, format, end }: WrittenField, text: string): boolean =>
  format === "emoji" && ["id", "dependsOn", "onCompletion"].includes(name) && /^ *[\p{L}\p{N}]/u.test(text.slice(end));

/**
 * Parses a task's fields more leniently than the Tasks plugin: in both the emoji and the `[key:: value]` format, and
 * even if other text follows them.
 */
function looseFields({ text, due }: Checkbox): TaskFields & { description: string } {
  const { description, read, hidden } = stripFields(text, ["emoji", "dataview"]);
  const fields = valuesOf([...read, ...hidden.filter((field) => !isProse(field, text))]);
  fields.dates = due === null ? {} : { due: dayOf(due) };
  for (const name of DATE_NAMES) {
    const day = name === "due" ? undefined : looseDay(text, name);
    if (day !== undefined) fields.dates[name] = day;
  }
  return { ...fields, description };
}

/** Returns the note's tasks that pass `isWanted`, with all their fields parsed. */
export function detailedTasksOf(
  note: Note,
  vault: Vault,
  now: number,
  isWanted: (box: Checkbox) => boolean = () => true,
): Task[] {
  const boxes = tasksOf(note).filter(isWanted);
  if (boxes.length === 0) return [];
  const { statusOf } = taskSettingsOf(vault);
  const parents = new Map(scanItems(note.source()).map(({ line, parent }) => [line, parent]));
  const today = dateAt(now).day;
  return boxes.map((box) =>
    taskJson(
      box,
      { ...looseFields(box), type: statusOf(box.status).type, parent: parents.get(box.line) ?? null },
      today,
    ),
  );
}
