import { chooseNotes } from "../answers/choose.ts";
import { groupNotes } from "../answers/groups.ts";
import { BRIEF_NOTE_KEYS, noteAnswer } from "../answers/note-object.ts";
import { LIST_OPTIONS } from "./common-options.ts";
import { question } from "./definition.ts";
import { text } from "./options.ts";

export default question({
  summary: "Notes that pass filters on tags and properties",
  about:
    'Lists the notes that pass filters on tags, properties and paths, such as the tag "project" or the tests "status=draft", "rating>6" and "due<=today". With `groupBy`, a row has key, count and notes.',
  columns: BRIEF_NOTE_KEYS,
  options: { groupBy: text("key", "Group by a key, property or expression", { completes: "key" }), ...LIST_OPTIONS },
  ask: async (context, options) => noteAnswer(context, await chooseNotes(context, options)),
  group: (context, answer, options) =>
    options.groupBy === undefined ? undefined : groupNotes(context, answer, options.groupBy, options),
});
