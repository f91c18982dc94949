import { command } from "../cli/command.ts";
import { noteReport } from "../cli/note-report.ts";
import recent from "../questions/recent.ts";

export default command(recent, {
  examples: [
    "recent --days 30 --now 2026-05-20",
    "recent --by date,name --since 2026-05-01",
    "recent --by mtime --days 1",
  ],
  async run({ context, presenter }, options) {
    const answer = await recent.ask(context, options, "");
    return presenter.show(noteReport(answer, [{ name: "date", value: answer.dateOf }]));
  },
});
