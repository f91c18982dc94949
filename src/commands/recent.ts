import { CHOOSING, shaping } from "../cli/common-flags.ts";
import { type Command, option } from "../cli/command.ts";
import { noteReport } from "../cli/note-report.ts";
import { localIso } from "../facts/dates.ts";
import { askRecent } from "../questions/notes.ts";
import type { Note } from "../vault/note.ts";

export default {
  flags: {
    days: option("n", "How many days, today included (default 7)"),
    by: option("key", "A property (default date), mtime or name", "key"),
    ...CHOOSING,
    ...shaping(),
  },
  examples: ["recent --days 36500 --limit 5", "recent --by name --days 36500", "recent --by mtime --days 1"],
  async run(call) {
    const days = call.args.wholeNumber("days", 1) ?? 7;
    const { answer, dates } = await askRecent(call.inquiry, call.args.text("by") ?? "date", days, call.choice);
    const dateOf = (note: Note): string | null => {
      const date = dates.get(note);
      return date ? localIso(date).slice(0, 16).replace("T", " ") : null;
    };
    return call.presenter.show(noteReport(answer, [{ name: "date", value: dateOf }]));
  },
} satisfies Command;
