// Which files exist for an export. Queries run on a vault that holds only these, so they can tell of no others.
import type { Test } from "../../common/collections.ts";
import { LinkGraph } from "../../graph/link-graph.ts";
import { Inquiry } from "../../select/inquiry.ts";
import { Canvas } from "../../vault/canvas.ts";
import type { VaultFile } from "../../vault/file.ts";
import { filesReadBy } from "../fences/table.ts";
import { type Doubt, Renderer } from "../renderer.ts";
import { filesInProperties, filesInText } from "../used-files.ts";
import type { Chosen } from "./chosen.ts";

/** A canvas is copied as it is, so it comes with all that it shows, or not at all. */
function filesOfCanvas(graph: LinkGraph, canvas: Canvas, mayExist: Test<VaultFile>): VaultFile[] {
  const files = new Set<VaultFile>([canvas]);
  for (const file of files) if (file instanceof Canvas) for (const target of graph.targetsOf(file)) files.add(target);
  return [...files].every(mayExist) ? [...files] : [];
}

/** Once any note is left out, an attachment exists only if a chosen note names it: the others may be that note's. */
async function usedBy(graph: LinkGraph, { notes, allows: mayExist }: Chosen): Promise<Set<VaultFile>> {
  const named = new Set(notes.flatMap((note) => [...filesInText(graph, note), ...filesInProperties(graph, note)]));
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

export async function rendererOfChosen({ vault, graph, now }: Inquiry, chosen: Chosen): Promise<Renderer> {
  const files =
    chosen.notes.length < vault.notes.length ? await usedBy(graph, chosen) : new Set(vault.files.filter(chosen.allows));
  if (files.size === vault.linkable.length) return new Renderer(new Inquiry(graph, now));
  return new Renderer(new Inquiry(new LinkGraph(vault.only((file) => files.has(file))), now), namesakeDoubt(graph));
}
