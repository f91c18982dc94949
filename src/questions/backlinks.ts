import { plainAnswer } from "../answers/answer.ts";
import { chooser } from "../answers/choose.ts";
import { backlinksTo, backlinksToUnwritten, mentionsOf } from "../graph/backlinks.ts";
import { bareName, lookUp, unknownNote } from "../graph/find.ts";
import { Note } from "../vault/note.ts";
import { LISTING, NOTE_ARGUMENT } from "./common-options.ts";
import { question } from "./definition.ts";
import { toggle } from "./options.ts";

export default question({
  summary: "The files and lines that link to a note",
  about: "Lists the files that link to a note, with the lines that do.",
  argument: { ...NOTE_ARGUMENT, description: "A note, an attachment, or a note not yet written" },
  options: { mentions: toggle("Unlinked uses of its name or an alias"), ...LISTING },
  async ask(inquiry, options, argument) {
    const { graph, vault } = inquiry;
    const file = lookUp(graph, argument);
    const name = file?.name ?? bareName(argument);
    const unwritten = file ? [] : backlinksToUnwritten(graph, name);
    if (!file && unwritten.length === 0) throw unknownNote(argument, vault.files);
    if (!file) inquiry.hint(`"${argument}" is linked but not yet written.`);
    const names = options.mentions && file instanceof Note ? [name, ...file.aliases] : [name];
    // As in Obsidian, an excluded file is still a backlink, but its mentions are not listed.
    const chosen = await chooser(inquiry, options.mentions ? options : { ...options, noIgnore: true });
    const rows = options.mentions
      ? mentionsOf(
          names,
          vault.notes.filter((note) => note !== file && chosen.file(note)),
        )
      : (file ? backlinksTo(graph, file) : unwritten).filter(({ path }) => chosen.path(path));
    return { file, names, ...plainAnswer(rows, ["name", "path", "lines"], ({ path }) => vault.fileAt(path)) };
  },
});
