import { type Answer, plainAnswer } from "../answers/answer.ts";
import { chooser, hasConditions } from "../answers/choose.ts";
import type { BacklinkOptions, Choice } from "../common/options.ts";
import type { Backlink, OutgoingLink } from "../common/shapes.ts";
import { backlinksTo, backlinksToUnwritten, mentionsOf } from "../graph/backlinks.ts";
import { bareName, findFile, lookUp, unknownNote } from "../graph/find.ts";
import type { Inquiry } from "../select/inquiry.ts";
import type { VaultFile } from "../vault/file.ts";
import { Note } from "../vault/note.ts";

/** The choice is among the files that the links lead to. */
export async function askLinks(
  inquiry: Inquiry,
  name: string,
  choice: Choice,
): Promise<{ file: VaultFile; answer: Answer<OutgoingLink, OutgoingLink> }> {
  const { graph, vault } = inquiry;
  const file = findFile(graph, name);
  // So that invalid frontmatter in this very note is named, though it may hold no link.
  if (file instanceof Note) void file.properties;
  const links = file.links.map((link): OutgoingLink => {
    const { target, subpath, text, kind, embed, line } = link;
    return { target, subpath, text, kind, embed, line, path: graph.resolve(link, file)?.path ?? null };
  });
  const chosen = hasConditions(choice) ? await chooser(inquiry, { ...choice, noIgnore: true }) : undefined;
  const rows = chosen ? links.filter(({ path, target }) => chosen.path(path ?? target)) : links;
  const keys: (keyof OutgoingLink)[] = ["target", "subpath", "text", "kind", "embed", "line", "path"];
  return { file, answer: plainAnswer(rows, keys, ({ path }) => (path === null ? undefined : vault.fileAt(path))) };
}

export interface Backlinks {
  /** Nothing for a note that is linked but not yet written. */
  file: VaultFile | undefined;
  /** What the lines hold: the name, and for mentions the aliases too. */
  names: string[];
  answer: Answer<Backlink, Backlink>;
}

export async function askBacklinks(inquiry: Inquiry, argument: string, options: BacklinkOptions): Promise<Backlinks> {
  const { graph, vault } = inquiry;
  const file = lookUp(graph, argument);
  const name = file?.name ?? bareName(argument);
  const unwritten = file ? [] : backlinksToUnwritten(graph, name);
  if (!file && unwritten.length === 0) throw unknownNote(argument, vault.files);
  const names = options.mentions && file instanceof Note ? [name, ...file.aliases] : [name];
  // As in Obsidian, an excluded file is still a backlink, but its mentions are not listed.
  const chosen = await chooser(inquiry, options.mentions ? options : { ...options, noIgnore: true });
  const rows = options.mentions
    ? mentionsOf(
        names,
        vault.notes.filter((note) => note !== file && chosen.file(note)),
      )
    : (file ? backlinksTo(graph, file) : unwritten).filter(({ path }) => chosen.path(path));
  return { file, names, answer: plainAnswer(rows, ["name", "path", "lines"], ({ path }) => vault.fileAt(path)) };
}
