import { groupBy } from "../common/collections.ts";
import type { Task } from "../common/shapes.ts";
import { distinctFolded } from "../common/text.ts";
import type { Note } from "../vault/note.ts";
import { type CalendarDate, type DateFault, describeFault, isoDay, parseDate } from "./dates.ts";
import { headingAbove } from "./sections.ts";

/** What follows a mark is only looked at, since it may be prose with another mark in it. */
const DUE = /(?:📅\ufe0f?|(?<![\w-])due::?)\s*(?=(\[\[[^\]]{1,80}\]\]|[^\])]{1,80}))/giu;
const MAX_DATE_WORDS = 6;

export const isDone = (status: string): boolean => status === "x" || status === "X";
export const isTodo = (status: string): boolean => !isDone(status) && status !== "-";

/** The longest run of first words that is a date, or the fault of the first word. */
function leadingDate(text: string): CalendarDate | DateFault {
  const words = text.split(/\s+/, MAX_DATE_WORDS);
  for (let count = words.length; ; count--) {
    const date = parseDate(
      words
        .slice(0, count)
        .join(" ")
        .replace(/[.,;!]$/, ""),
    );
    if (typeof date !== "string" || count === 1) return date;
  }
}

function dueDate(note: Note, text: string, line: number): string | null {
  for (const [whole, written = ""] of text.matchAll(DUE)) {
    const date = leadingDate(written);
    if (typeof date !== "string") return isoDay(date.day);
    // `rent due: ask Ana` is prose.
    if (/^\d/.test(written) || !/^due:(?!:)/i.test(whole))
      note.report("date", line, `due: ${describeFault(date, written.trim())}`);
  }
  return null;
}

export function tasksOf(note: Note): Task[] {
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
