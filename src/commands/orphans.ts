import { command } from "../cli/command.ts";
import { showNotes } from "../cli/note-report.ts";
import orphans from "../questions/orphans.ts";

export default command(orphans, {
  examples: ["orphans", "orphans --kind unlinked --exclude Journal"],
  run: async (call, options) => showNotes(call, await orphans.ask(call.context, options, ""), options),
});
