import { CHOOSING, shaping } from "../cli/common-flags.ts";
import type { Command } from "../cli/command.ts";
import { GROUPING, showNotes } from "../cli/note-report.ts";
import { askNotes } from "../questions/notes.ts";

export default {
  flags: { ...GROUPING, ...CHOOSING, ...shaping() },
  examples: ["list", "list --select name,status --sort date:desc --limit 5", "list --include Plants --group-by family"],
  run: async (call) => showNotes(call, await askNotes(call.inquiry, call.choice)),
} satisfies Command;
