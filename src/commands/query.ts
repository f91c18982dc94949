import { hasConditions } from "../answers/choose.ts";
import { command } from "../cli/command.ts";
import { showNotes } from "../cli/note-report.ts";
import notes from "../questions/notes.ts";

export default command(notes, {
  examples: [
    "query --tag status=growing --tag 'rating>6'",
    "query --hashtag pest",
    `query --filter 'file.hasLink("Compost")' --format paths`,
  ],
  async run(call, options) {
    if (!hasConditions(options) && !call.context.options.within)
      call.context.notices.hint("No filter was given, so these are all the notes. Add --tag name or --tag key=value.");
    return showNotes(call, await notes.ask(call.context, options, ""), options);
  },
});
