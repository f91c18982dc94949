import { hasConditions } from "../answers/choose.ts";
import { CHOOSING, shaping } from "../cli/common-flags.ts";
import type { Command } from "../cli/command.ts";
import { GROUPING, showNotes } from "../cli/note-report.ts";
import { askNotes } from "../questions/notes.ts";

export default {
  flags: { ...GROUPING, ...CHOOSING, ...shaping() },
  examples: [
    "query --tag status=growing --tag 'rating>6'",
    "query --hashtag pest",
    `query --filter 'file.hasLink("Compost")' --format paths`,
  ],
  async run(call) {
    const { inquiry, choice } = call;
    if (!hasConditions(choice))
      inquiry.hint("No filter was given, so these are all the notes. Try --tag key=value, --hashtag name or --filter.");
    return showNotes(call, await askNotes(inquiry, choice));
  },
} satisfies Command;
