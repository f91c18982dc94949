import { command } from "../cli/command.ts";
import { showNotes } from "../cli/note-report.ts";
import notes from "../questions/notes.ts";

export default command(
  { summary: "Every note, with its properties", options: notes.options },
  {
    examples: [
      "list",
      "list --select name,status --sort date:desc --limit 5",
      "list --include Plants --group-by family",
    ],
    run: async (call, options) => showNotes(call, await notes.ask(call.context, options, ""), options),
  },
);
