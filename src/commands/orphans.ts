import { command } from "../cli/command.ts";
import { noteReport } from "../cli/note-report.ts";
import orphans from "../questions/orphans.ts";

export default command(orphans, {
  examples: ["orphans", "orphans --kind unlinked --exclude Journal"],
  run: async ({ context, presenter }, options) => presenter.show(noteReport(await orphans.ask(context, options, ""))),
});
