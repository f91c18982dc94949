import { chooseNotes } from "../answers/choose.ts";
import { noteAnswer } from "../answers/note-object.ts";
import { countOf } from "../common/text.ts";
import { dateAt, isoDay, localIso } from "../facts/dates.ts";
import { datePropertyIn, datesBy, recentAmong } from "../facts/note-dates.ts";
import type { Inquiry } from "../select/inquiry.ts";
import type { Note } from "../vault/note.ts";
import { LISTING } from "./common-options.ts";
import { question } from "./definition.ts";
import { text, wholeNumber } from "./options.ts";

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

export default question({
  summary: "Notes dated in the last days, newest first",
  about: "Lists the notes dated in the last days, newest first.",
  options: {
    days: wholeNumber("How many days, today included (default 7)", 1),
    by: text("key", "A property (default date), mtime or name", { completes: "key" }),
    ...LISTING,
  },
  async ask(inquiry, { by = "date", days = 7, ...choice }) {
    const notes = await chooseNotes(inquiry, choice);
    inquiry.ifEmpty(() => whyNoneRecent(inquiry, notes, by));
    const dates = recentAmong(notes, by, days, inquiry.now);
    const dateOf = (note: Note): string | null => {
      const date = dates.get(note);
      return date ? localIso(date).slice(0, 16).replace("T", " ") : null;
    };
    const answer = noteAnswer(inquiry, [...dates.keys()]);
    return { ...answer, dateOf, brief: (note: Note) => ({ ...answer.brief?.(note), date: dateOf(note) }) };
  },
});
