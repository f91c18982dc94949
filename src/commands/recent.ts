import type { Column } from "../answers/columns.ts";
import { command } from "../cli/command.ts";
import { askedColumns, noteReport } from "../cli/note-report.ts";
import type { CalendarDate } from "../core/facts/dates.ts";
import type { Note } from "../core/vault/note.ts";
import { wrapped } from "../output/fit.ts";
import type { Lines } from "../output/grid.ts";
import type { Screen } from "../output/screen.ts";
import recent, { DEFAULT_DAYS, shownDate } from "../questions/recent.ts";

const LATEST = 5;

export default command(recent, {
  examples: [
    "recent --since '2 weeks ago' --now 2026-05-20",
    "recent --by mtime --days 1",
    "recent --by date,name --since 2026-05-01",
  ],
  async run(call, options) {
    const answer = await recent.ask(call.context, options, "");
    const reportOf = (dates: Map<Note, CalendarDate>, asked: Column<Note>[] = []) =>
      noteReport(answer, asked, [{ name: "date", value: (note) => shownDate(dates.get(note)) }]);
    const { since, days = DEFAULT_DAYS, limit = LATEST } = options;
    const period = since ? `since ${since}` : days === 1 ? "today" : `in the last ${days} days`;
    function* latestNotes(screen: Screen): Lines {
      const { dates, isByMtime } = answer.latest();
      if (dates.size === 0) return;
      const heading = `Nothing is dated ${period}. These notes ${isByMtime ? "were saved last" : "are the latest"}:`;
      yield* wrapped(heading.split(" "), screen.width, "");
      yield* reportOf(dates).terminal?.([...dates.keys()].slice(0, limit), screen) ?? [];
    }
    const report = reportOf(answer.dates, await askedColumns(call, answer, options));
    return call.presenter.show({
      ...report,
      ifEmpty: latestNotes,
      ...(answer.rows.length === 0 && { footer: () => `0 notes dated ${period}` }),
    });
  },
});
