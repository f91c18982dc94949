import { chooseNotes } from "../answers/choose.ts";
import { BRIEF_NOTE_KEYS, noteAnswer } from "../answers/note-object.ts";
import { ORPHAN_KINDS, orphansAmong } from "../core/graph/orphans.ts";
import { LIST_OPTIONS } from "./common-options.ts";
import { question } from "./definition.ts";
import { oneOf } from "./options.ts";

export default question({
  summary: "Notes with no link in and none out",
  about: "Lists the notes with no link in and none out, or those that lack only one of the two.",
  columns: BRIEF_NOTE_KEYS,
  options: { kind: oneOf("kind", "isolated (default), unlinked (no link in), deadend", ORPHAN_KINDS), ...LIST_OPTIONS },
  async ask(context, options) {
    const notes = await chooseNotes(context, options);
    return noteAnswer(context, orphansAmong(context.graph, notes, options.kind ?? "isolated"));
  },
});
