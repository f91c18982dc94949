import { command } from "../cli/command.ts";
import { showNotes } from "../cli/note-report.ts";
import orphans from "../questions/orphans.ts";

export default command(orphans, {
  examples: ["orphans", "orphans --kind unlinked --exclude Journal"],
  async run(call, options) {
    const legend = options.kind ? undefined : "No link in and none out. For no link in: --kind unlinked";
    return showNotes(call, await orphans.ask(call.context, options, ""), options, legend);
  },
});
