// An attachment is copied as it is, so its maker should know where that may publish more than meant.
import { Parser } from "htmlparser2";
import { MAX_NOTE_BYTES } from "../common/limits.ts";
import type { LinkGraph } from "../core/graph/link-graph.ts";
import { Canvas } from "../core/vault/canvas.ts";
import type { VaultFile } from "../core/vault/file.ts";
import { Note } from "../core/vault/note.ts";
import type { Vault } from "../core/vault/vault.ts";
import { mediaOf } from "../render/media.ts";
import { isAttachment } from "../render/used-files.ts";
import { filesOnCanvas } from "./canvases.ts";
import { filesReadBy } from "./named-files.ts";

/** A link to one view of a base, like an embed, does not ask for the whole file. */
function filesLinkedFrom(graph: LinkGraph, from: VaultFile): VaultFile[] {
  return (from instanceof Note ? from.reviewedLinks : from.links).flatMap((link) => {
    const file = link.inComment ? undefined : graph.resolve(link, from);
    return !file || (file.extension === "base" && (link.embed || link.subpath !== null)) ? [] : file;
  });
}

/**
 * The attachments to pack, given those that the rendered notes use. A base, or a table or a view that a query reads, holds more than
 * the query shows. It is packed only if a note or a canvas links to it, and not because some result lists it.
 */
export async function packedAmong(graph: LinkGraph, used: Set<VaultFile>): Promise<VaultFile[]> {
  const { vault } = graph;
  const onCanvases = new Set([...used].flatMap((file) => (file instanceof Canvas ? filesOnCanvas(graph, file) : [])));
  const files = vault.files.filter((file) => used.has(file) || (onCanvases.has(file) && isAttachment(file)));
  const read = new Set(files.some((file) => !mediaOf(file)) ? await filesReadBy(vault.files, vault) : []);
  const isInput = (file: VaultFile): boolean => file.extension === "base" || (read.has(file) && !mediaOf(file));
  const linked = new Set(
    files.some(isInput) ? [...vault.notes, ...files].flatMap((from) => filesLinkedFrom(graph, from)) : [],
  );
  return files.filter((file) => !isInput(file) || linked.has(file));
}

/** A browser opens these as documents of the site that serves them. */
const DOCUMENT_EXTENSIONS = ["html", "htm", "shtml", "xhtml", "xht", "svg", "svgz", "xml"];
/** In XML, an element's name may have a prefix. */
const RUNNING_ELEMENT = /(?:^|:)(?:script|iframe|frame|object|embed)$/;

function mayRunScript(file: VaultFile): boolean {
  if (!DOCUMENT_EXTENSIONS.includes(file.extension)) return false;
  if (file.extension === "svgz" || file.stats.size > MAX_NOTE_BYTES) return true;
  let isFound = false;
  const parser = new Parser({
    onopentagname(name) {
      isFound ||= RUNNING_ELEMENT.test(name);
    },
    onattribute(name, value) {
      isFound ||= name.startsWith("on") || /(?:^|[;=])javascript:/i.test(value.replace(/[\s\p{Cc}]/gu, ""));
    },
  });
  parser.end(file.text());
  return isFound;
}

export function warningsAbout(file: VaultFile, vault: Vault, heedsExcludedFiles: boolean): string[] {
  const { path } = file;
  return [
    mayRunScript(file) && `${path}: can run a script in the browser of whoever opens it`,
    file.extension === "base" && `${path}: is linked to, so it is copied with the filters of all its views`,
    heedsExcludedFiles &&
      vault.isIgnored(path) &&
      `${path}: a note uses it, so it goes in despite Obsidian's "Excluded files"`,
  ].filter((warning) => warning !== false);
}
