import { chooseNotes } from "../answers/choose.ts";
import { BRIEF_NOTE_KEYS, noteAnswer } from "../answers/note-object.ts";
import { formatOption } from "../common/option-names.ts";
import { dateSpanOfOption } from "../core/facts/date-argument.ts";
import { type CalendarDate, localIso } from "../core/facts/dates.ts";
import { isFilledIn } from "../core/facts/note-dates.ts";
import { itemsAt } from "../core/facts/property-paths.ts";
import type { QueryContext } from "../core/select/query-context.ts";
import { betterSourceHint, missingDatesHint, otherDatesHint, recentAmong } from "../core/select/recent.ts";
import type { Note } from "../core/vault/note.ts";
import { LIST_OPTIONS } from "./common-options.ts";
import { question } from "./definition.ts";
import { list, text, wholeNumber } from "./options.ts";

export const DEFAULT_DAYS = 7;

function defaultSources(context: QueryContext): string[] {
  const { vault } = context;
  const { propertiesOf } = context.options;
  if (vault.notes.some((note) => itemsAt(propertiesOf(note), "date").some(isFilledIn))) return ["date"];
  if (vault.notes.length > 0)
    context.notices.hint(`No note has a "date" property, so this uses ${formatOption("by", "created,name")}.`);
  return ["created", "name"];
}

export const shownDate = (date: CalendarDate | undefined): string | null =>
  date ? localIso(date).slice(0, 16).replace("T", " ") : null;

export default question({
  summary: "Notes dated in the last days, newest first",
  about:
    'Lists the notes dated in the last days, newest first. The date is the property "date", or in a vault without any "created" or the file name.',
  columns: [...BRIEF_NOTE_KEYS, "date"],
  options: {
    days: wholeNumber(`The last n days, including today (default ${DEFAULT_DAYS})`, 1),
    since: text("date", "From this date on: monday, '2 weeks ago', 30d", {
      completes: ["today", "yesterday"],
      yieldsTo: ["days"],
    }),
    by: list(text("a,b", "Take the date from these properties, the name or mtime"), {
      completes: "key",
      takesCommas: true,
      repeats: "replace",
    }),
    ...LIST_OPTIONS,
  },
  async ask(context, { by = [], days = DEFAULT_DAYS, since, ...choice }) {
    const period =
      since === undefined ? { days } : { since: dateSpanOfOption("since", since, context.now, "past").first };
    const notes = await chooseNotes(context, choice);
    const sources = by.length > 0 ? by : defaultSources(context);
    const dates = recentAmong(context, notes, sources, period);
    const isByDate = by.length === 0 && sources.includes("date");
    const otherDates = isByDate ? otherDatesHint(context, notes, period, dates.size) : undefined;
    context.notices.hint(otherDates);
    // Skip the hint about the newest `date` if most notes keep their date elsewhere, which the hint above already says.
    if (!otherDates) context.notices.ifEmpty(() => missingDatesHint(context, notes, sources, period));
    context.notices.ifEmpty(() => betterSourceHint(context, notes, sources, period));
    /** What to show when nothing is recent: all dated notes, or if there are none, all notes by modification time. */
    const latest = () => {
      const dated = recentAmong(context, notes, by.length > 0 ? by : ["date", "created", "name"], { days: Infinity });
      const isByMtime = dated.size === 0;
      return { dates: isByMtime ? recentAmong(context, notes, ["mtime"], { days: Infinity }) : dated, isByMtime };
    };
    const answer = noteAnswer(context, [...dates.keys()]);
    const brief = (note: Note) => ({ ...answer.brief?.(note), date: shownDate(dates.get(note)) });
    return { ...answer, dates, latest, brief };
  },
});
