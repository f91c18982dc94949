import { groupBy } from "../common/collections.ts";
import type { Task } from "../common/shapes.ts";
import { distinctFolded } from "../common/text.ts";
import type { Note } from "../vault/note.ts";
import { describeFault, isoDay, parseDate } from "./dates.ts";
import { headingAbove } from "./sections.ts";

const DUE =
  /(?:📅\ufe0f? *|(?<![\w-])due::? *)(\[\[[^\]]{1,80}\]\]|\d[\d./-]{5,40}\d)|[[(]due:: *([^\])]{1,80})[\])]/iu;

export const isDone = (status: string): boolean => status === "x" || status === "X";
export const isTodo = (status: string): boolean => !isDone(status) && status !== "-";

function dueDate(note: Note, text: string, line: number): string | null {
  const match = DUE.exec(text.replaceAll("[due:: [[", "due:: [["));
  const written = match?.[1] ?? match?.[2];
  if (written === undefined) return null;
  const date = parseDate(written);
  if (typeof date !== "string") return isoDay(date.day);
  note.report("date", line, `due: ${describeFault(date, written)}`);
  return null;
}

export function tasksOf(note: Note): Task[] {
  if (!note.mayHoldTask) return [];
  const { tasks, headings } = note.outline;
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
