import { plainAnswer } from "../answers/answer.ts";
import { chooser } from "../answers/choose.ts";
import { usageError, VoriError } from "../common/errors.ts";
import { formatOption } from "../common/option-names.ts";
import type { Backlink } from "../common/shapes.ts";
import { backlinksTo, backlinksToUnwritten, mentionsOf } from "../core/graph/backlinks.ts";
import { bareName, lookUp, unknownNote } from "../core/select/find.ts";
import type { QueryContext } from "../core/select/query-context.ts";
import type { VaultFile } from "../core/vault/file.ts";
import { Note } from "../core/vault/note.ts";
import { LIST_OPTIONS, NOTE_ARGUMENT } from "./common-options.ts";
import { question } from "./definition.ts";
import { toggle } from "./options.ts";

/** The target whose backlinks are wanted. `file` is undefined for a note that is linked but does not exist. */
interface Subject {
  file: VaultFile | undefined;
  name: string;
  subpath?: string;
  backlinks(): Backlink[];
}

/**
 * Resolves `Note#Heading` or `Note#^id`. Links to a missing heading or block are found too, so that they can be fixed.
 */
async function partNamed(context: QueryContext, name: string, subpath: string): Promise<Subject | undefined> {
  const { graph } = context;
  const { pointsToPart, hasSubpath } = await import("../core/facts/links-to-part.ts");
  const file = lookUp(context, name);
  const subject = (backlinks: Backlink[]): Subject => ({
    file,
    name: file?.name ?? name,
    subpath,
    backlinks: () => backlinks,
  });
  if (!file) {
    const unwritten = backlinksToUnwritten(graph, name, hasSubpath(subpath));
    return unwritten.length > 0 ? subject(unwritten) : undefined;
  }
  if (!(file instanceof Note)) return subject(backlinksTo(graph, file, hasSubpath(subpath)));
  try {
    return subject(backlinksTo(graph, file, pointsToPart(file, subpath)));
  } catch (error) {
    const dangling = backlinksTo(graph, file, hasSubpath(subpath));
    if (!(error instanceof VoriError) || dangling.length === 0) throw error;
    context.notices.hint(error.message);
    return subject(dangling);
  }
}

/** Resolves the argument to a target. A file name may contain `#`, so the whole argument is tried first. */
async function subjectOf(context: QueryContext, argument: string): Promise<Subject> {
  const { graph, vault } = context;
  const file = lookUp(context, argument);
  if (file) return { file, name: file.name, backlinks: () => backlinksTo(graph, file) };
  const name = bareName(argument);
  const unwritten = backlinksToUnwritten(graph, name);
  if (unwritten.length > 0) return { file, name, backlinks: () => unwritten };
  const [, before, subpath] = /^([^#]+)#(.*\S.*)$/s.exec(name)?.map((piece) => piece.trim()) ?? [];
  const part = before && subpath ? await partNamed(context, before, subpath) : undefined;
  if (!part) throw unknownNote(context, before ?? argument, vault.files);
  return part;
}

export default question({
  summary: "The files and lines that link to a note",
  about: "Lists the files that link to a note, or to its #Heading or #^block, with the lines that do.",
  argument: { ...NOTE_ARGUMENT, description: "A note, note#Heading, an attachment, or an unwritten note" },
  columns: ["name", "path", "lines"],
  options: { mentions: toggle("List unlinked mentions of its name or aliases"), ...LIST_OPTIONS },
  async ask(context, options, argument) {
    const { vault } = context;
    const { file, name, subpath, backlinks } = await subjectOf(context, argument);
    if (options.mentions && subpath !== undefined)
      throw usageError(`${formatOption("mentions")} looks for the name of a whole note; leave out "#${subpath}".`);
    if (!file) context.notices.hint(`"${subpath === undefined ? argument : name}" is linked but not yet written.`);
    const names = options.mentions && file instanceof Note ? [name, ...file.aliases] : [name];
    // As in Obsidian, an excluded file is still a backlink, but its mentions are not listed.
    const chosen = await chooser(context, options.mentions ? options : { ...options, noIgnore: true });
    const rows = options.mentions
      ? mentionsOf(
          names,
          vault.notes.filter((note) => note !== file && chosen.file(note)),
        )
      : backlinks().filter(({ path }) => chosen.path(path));
    return { file, names, ...plainAnswer(rows, ["name", "path", "lines"], ({ path }) => vault.fileAt(path)) };
  },
});
