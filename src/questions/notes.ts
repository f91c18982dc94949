import type { Answer } from "../answers/answer.ts";
import { chooseNotes } from "../answers/choose.ts";
import { NOTE_KEYS, noteFacts, noteField, noteObject } from "../answers/note-object.ts";
import type { Choice } from "../common/options.ts";
import type { NoteObject } from "../common/shapes.ts";
import { countOf } from "../common/text.ts";
import { type CalendarDate, dateAt, isoDay } from "../facts/dates.ts";
import { datePropertyIn, datesBy, recentAmong } from "../facts/note-dates.ts";
import { type OrphanKind, orphansAmong } from "../graph/orphans.ts";
import type { Inquiry } from "../select/inquiry.ts";
import type { Note } from "../vault/note.ts";

export type NoteAnswer = Answer<Note, NoteObject>;

export function noteAnswer({ graph }: Inquiry, rows: Note[]): NoteAnswer {
  return {
    rows,
    keys: NOTE_KEYS,
    cell: (note, key) => noteField(key)?.(note, graph) ?? null,
    record: (note) => noteObject(note, graph),
    split(note) {
      const rest = noteFacts(note, graph);
      return { rest, body: note.trimmedBody() };
    },
    fileOf: (note) => note,
  };
}

export async function askNotes(inquiry: Inquiry, choice: Choice): Promise<NoteAnswer> {
  return noteAnswer(inquiry, await chooseNotes(inquiry, choice));
}

export async function askOrphans(inquiry: Inquiry, kind: OrphanKind, choice: Choice): Promise<NoteAnswer> {
  return noteAnswer(inquiry, orphansAmong(inquiry.graph, await chooseNotes(inquiry, choice), kind));
}

function whyNoneRecent(inquiry: Inquiry, notes: Note[], by: string): string | undefined {
  const key = datePropertyIn(by);
  const missing = key === undefined ? undefined : inquiry.missingProperty(key);
  if (missing) return `${missing} --by takes another property, "mtime" or "name".`;
  const today = dateAt(inquiry.now).day;
  const latest = notes
    .flatMap((note) => datesBy(note, by))
    .reduce((best, { day }) => (day <= today ? Math.max(best, day) : best), -Infinity);
  if (latest > -Infinity)
    return `The latest is from ${isoDay(latest)}, ${countOf(today - latest, "day")} ago; --days ${today - latest + 1} reaches it.`;
  return notes.length > 0
    ? `No note has a past date in "${by}"; --by takes another property, "mtime" or "name".`
    : undefined;
}

export async function askRecent(
  inquiry: Inquiry,
  by: string,
  days: number,
  choice: Choice,
): Promise<{ answer: NoteAnswer; dates: Map<Note, CalendarDate> }> {
  const notes = await chooseNotes(inquiry, choice);
  inquiry.ifEmpty(() => whyNoneRecent(inquiry, notes, by));
  const dates = recentAmong(notes, by, days, inquiry.now);
  return { answer: noteAnswer(inquiry, [...dates.keys()]), dates };
}
