import { type Choice, chooser } from "../../answers/choose.ts";
import type { Test } from "../../common/collections.ts";
import { isOutside } from "../../common/paths.ts";
import { countOf } from "../../common/text.ts";
import { LinkGraph } from "../../graph/link-graph.ts";
import { Inquiry } from "../../select/inquiry.ts";
import { pathMatcher } from "../../select/path-filter.ts";
import { Canvas } from "../../vault/canvas.ts";
import type { VaultFile } from "../../vault/file.ts";
import { Note } from "../../vault/note.ts";
import { filesReadBy } from "../fences/table.ts";
import { type Doubt, Renderer } from "../renderer.ts";
import { disguiseTest, filesInProperties, filesInText, isAttachment } from "../used-files.ts";

/** On Windows a backslash parts folders, and `C:` begins a path of its own. */
const leavesFolder = ({ path }: VaultFile): boolean => /^(?:[a-z]:)?[\\/]|(?:^|[\\/])\.\.(?:$|[\\/])/i.test(path);

/** A canvas is copied as it is, so it comes with all that it shows, or not at all. */
function filesOfCanvas(graph: LinkGraph, canvas: Canvas, mayExist: Test<VaultFile>): VaultFile[] {
  const files = new Set<VaultFile>([canvas]);
  for (const file of files) if (file instanceof Canvas) for (const target of graph.targetsOf(file)) files.add(target);
  return [...files].every(mayExist) ? [...files] : [];
}

/** Once any note is left out, an attachment exists only if a chosen note names it: the others may be that note's. */
async function usedBy(graph: LinkGraph, notes: Set<Note>, isAllowed: Test<VaultFile>): Promise<Set<VaultFile>> {
  const mayExist: Test<VaultFile> = (file) => (file instanceof Note ? notes.has(file) : isAllowed(file));
  const named = new Set([...notes].flatMap((note) => [...filesInText(graph, note), ...filesInProperties(graph, note)]));
  // These exist for the queries, and are packed only if a note links to them.
  for (const file of await filesReadBy(notes, graph.vault)) named.add(file);
  const used = [...named].flatMap((file) => (file instanceof Canvas ? filesOfCanvas(graph, file, mayExist) : file));
  return new Set([...notes, ...used.filter(mayExist)]);
}

/** Without its usual file, a link may lead to another of that name. The warning does not name the one that is gone. */
const namesakeDoubt =
  (whole: LinkGraph): Doubt =>
  (link, from, file) => {
    const source = whole.vault.fileAt(from.path);
    if (!source || whole.resolve(link, source)?.path === file.path) return undefined;
    return `"${link.target}" leads to "${file.path}" here, since the file that it names in the vault is left out`;
  };

export async function rendererOfChosen(inquiry: Inquiry, choice: Choice): Promise<Renderer> {
  const { vault, graph, now } = inquiry;
  const isDisguised = disguiseTest(vault);
  const unsafe = new Set(vault.files.filter((file) => leavesFolder(file) || (isAttachment(file) && isDisguised(file))));
  for (const { path } of [...unsafe].slice(0, 1))
    inquiry.hint(
      `Left out ${countOf(unsafe.size, "file")} whose name or symbolic link leads out of the vault's attachments; first: ${path}`,
    );
  const isChosen = (await chooser(inquiry, choice)).file;
  const notes = new Set(vault.notes.filter((note) => isChosen(note) && !unsafe.has(note)));
  if (notes.size === 0) inquiry.explainEmpty();
  // Only --exclude speaks of attachments. They seldom lie in an included folder, and often among the "Excluded files".
  const excluded = (choice.exclude ?? []).map(pathMatcher);
  const isAllowed: Test<VaultFile> = (file) =>
    !isOutside(file.path) && !unsafe.has(file) && !excluded.some((matches) => matches(file.path));
  const used = notes.size < vault.notes.length ? await usedBy(graph, notes, isAllowed) : undefined;
  const files = new Set(vault.files.filter((file) => used?.has(file) ?? (file instanceof Note || isAllowed(file))));
  if (files.size === vault.linkable.length) return new Renderer(new Inquiry(graph, now));
  return new Renderer(new Inquiry(new LinkGraph(vault.only((file) => files.has(file))), now), namesakeDoubt(graph));
}
