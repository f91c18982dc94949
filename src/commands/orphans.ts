import { CHOOSING, shaping } from "../cli/common-flags.ts";
import { type Command, option } from "../cli/command.ts";
import { noteReport } from "../cli/note-report.ts";
import { ORPHAN_KINDS } from "../graph/orphans.ts";
import { askOrphans } from "../questions/notes.ts";

export default {
  flags: {
    kind: option("kind", "isolated (default), unlinked (no link in), deadend", ORPHAN_KINDS),
    ...CHOOSING,
    ...shaping(),
  },
  examples: ["orphans", "orphans --kind unlinked --exclude Journal"],
  async run(call) {
    const kind = call.args.oneOf("kind", ORPHAN_KINDS) ?? "isolated";
    return call.presenter.show(noteReport(await askOrphans(call.inquiry, kind, call.choice)));
  },
} satisfies Command;
