// The vault of an export holds only the chosen files, and of those only the text that may be published. Queries and
// scripts run on that vault, so they can tell of nothing else.
import { LinkGraph } from "../../graph/link-graph.ts";
import type { Inquiry } from "../../select/inquiry.ts";
import { Canvas } from "../../vault/canvas.ts";
import type { VaultFile } from "../../vault/file.ts";
import type { Redactor } from "../../vault/redaction.ts";
import { filesReadBy } from "../fences/table.ts";
import { type Doubt, Renderer } from "../renderer.ts";
import { filesInProperties, filesInText } from "../used-files.ts";
import { filesOnCanvas } from "./attachments.ts";
import type { Chosen } from "./chosen.ts";

/** Once any note is left out, an attachment exists only if a chosen note names it: the others may be that note's. */
async function usedBy(graph: LinkGraph, allowed: Set<string>): Promise<Set<string>> {
  const isAllowed = ({ path }: VaultFile): boolean => allowed.has(path);
  const notes = graph.vault.notes.filter(isAllowed);
  const named = new Set(notes.flatMap((note) => [...filesInText(graph, note), ...filesInProperties(graph, note)]));
  // These exist for the queries, and are packed only if a note links to them.
  for (const file of await filesReadBy(notes, graph.vault)) named.add(file);
  const used = [...named].flatMap((file) => {
    // A canvas spells the paths of its files, so it comes with all that it shows, or not at all.
    const together = file instanceof Canvas ? [file, ...filesOnCanvas(graph, file)] : [file];
    return together.every(isAllowed) ? together : [];
  });
  return new Set([...notes, ...used].map(({ path }) => path));
}

/** Without its usual file, a link may lead to another of that name. The warning does not name the one that is gone. */
const namesakeDoubt =
  (whole: LinkGraph): Doubt =>
  (link, from, file) => {
    const source = whole.vault.fileAt(from.path);
    if (!source || whole.resolve(link, source)?.path === file.path) return undefined;
    return `"${link.target}" leads to "${file.path}" here, since the file that it names in the vault is left out`;
  };

export async function rendererOfChosen(
  inquiry: Inquiry,
  chosen: Chosen,
  redactor: Redactor | undefined,
): Promise<Renderer> {
  const { vault, graph } = inquiry;
  let paths = new Set(vault.files.filter(chosen.allows).map(({ path }) => path));
  if (chosen.notes.length < vault.notes.length)
    paths = await usedBy(redactor ? new LinkGraph(vault.redacted(redactor)) : graph, paths);
  const isWhole = paths.size === vault.linkable.length;
  if (isWhole && !redactor) return new Renderer(inquiry.about(graph));
  const visible = vault.only(({ path }) => paths.has(path), redactor);
  return new Renderer(inquiry.about(new LinkGraph(visible)), isWhole ? undefined : namesakeDoubt(graph));
}
