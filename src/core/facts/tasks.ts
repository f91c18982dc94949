import { groupBy } from "../../common/collections.ts";
import type { Task } from "../../common/task-shape.ts";
import { distinctFolded } from "../../common/text.ts";
import type { Note } from "../vault/note.ts";
import { describeDateError } from "./dates.ts";
import { headingAbove } from "./sections.ts";
import { writtenDay } from "./task/fields.ts";
import { looseDay } from "./task/loose-dates.ts";

/** The task fields that do not depend on vault settings. `task/details.ts` adds the rest. */
export type Checkbox = Pick<Task, "path" | "line" | "status" | "done" | "text" | "tags" | "heading" | "due">;

export const isDone = (status: string): boolean => status === "x" || status === "X";
export const isTodo = (status: string): boolean => !isDone(status) && status !== "-";

/** Returns a task's due date, and logs a problem if it cannot be read. */
export function dueDate(note: Note, text: string, line: number): string | null {
  const day = looseDay(text, "due", (error, written) =>
    note.report("date", line, `due: ${describeDateError(error, written)}`),
  );
  return day === undefined ? null : writtenDay(day);
}

export function tasksOf(note: Note): Checkbox[] {
  const { tasks } = note;
  if (tasks.length === 0) return [];
  const { headings } = note.outline;
  const tagsByLine = groupBy(note.bodyTags(), ({ line }) => line);
  return tasks.map(({ line, status, text }) => ({
    path: note.path,
    line,
    status,
    done: isDone(status),
    text,
    tags: distinctFolded(tagsByLine.get(line)?.map(({ name }) => name) ?? []),
    heading: headingAbove(headings, line),
    due: dueDate(note, text, line),
  }));
}
