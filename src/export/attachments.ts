// Decides which attachments to pack. They are copied unchanged, so warn when one may publish more than intended.
import { Parser } from "htmlparser2";
import { MAX_NOTE_BYTES } from "../common/limits.ts";
import { firstFew } from "../common/text.ts";
import type { LinkGraph } from "../core/graph/link-graph.ts";
import { documentOf, scanFences } from "../core/markdown/scan.ts";
import type { QueryContext } from "../core/select/query-context.ts";
import { Canvas } from "../core/vault/canvas.ts";
import type { VaultFile } from "../core/vault/file.ts";
import { Note } from "../core/vault/note.ts";
import { reviewsInBlocks } from "../render/fences/within-blocks.ts";
import { mediaOf } from "../render/media.ts";
import type { Draft } from "../render/renderer.ts";
import { attachmentsAt } from "../render/used-files.ts";
import { unknownKeysIn } from "./canvases.ts";
import { linksIn, linksOnCard, runsIn } from "./named-files.ts";

/** Returns the attachments used inside plugin blocks such as `ad-note`, which a Markdown export leaves unchanged. */
export function attachmentsInBlocks(graph: LinkGraph, { text, original: { note, bodyStart } }: Draft): VaultFile[] {
  const fences = scanFences({ ...documentOf(text.slice(bodyStart)), syntax: note.source().syntax });
  return attachmentsAt(graph, linksIn(reviewsInBlocks(fences, graph.vault)), note);
}

/**
 * Returns the files that `from` links to. A base that is embedded, or linked to by one view, is skipped, because only
 * its results are needed.
 */
function filesLinkedFrom(graph: LinkGraph, from: VaultFile): VaultFile[] {
  return (from instanceof Note ? from.reviewedLinks : from.links).flatMap((link) => {
    const file = link.inComment ? undefined : graph.resolve(link, from);
    return !file || (file.extension === "base" && (link.embed || link.subpath !== null)) ? [] : file;
  });
}

/**
 * Returns the attachments to pack, given those that the rendered notes use. A base, or a data file or script that a
 * query reads, contains more than the query shows. Such a file is packed only if a note or canvas links to it, not
 * merely because a query result lists it.
 */
export async function attachmentsToPack(graph: LinkGraph, used: Set<VaultFile>): Promise<VaultFile[]> {
  const { vault } = graph;
  const needed = new Set(used);
  // The loop also visits the files that it adds, so the attachments of nested canvases are included.
  for (const canvas of needed)
    for (const card of canvas instanceof Canvas ? (canvas.content()?.cards ?? []) : [])
      for (const file of attachmentsAt(graph, linksOnCard(card, vault), canvas)) needed.add(file);
  const files = vault.files.filter((file) => needed.has(file));
  const read = new Set<VaultFile>();
  for (const run of files.every(mediaOf) ? [] : vault.files.flatMap((file) => runsIn(file, vault)))
    for (const file of await run.filesRead(vault)) read.add(file);
  const isInput = (file: VaultFile): boolean => file.extension === "base" || (read.has(file) && !mediaOf(file));
  const linked = new Set(
    files.some(isInput) ? [...vault.notes, ...files].flatMap((from) => filesLinkedFrom(graph, from)) : [],
  );
  return files.filter((file) => !isInput(file) || linked.has(file));
}

/** File types that a browser opens as documents, whose scripts run with the origin of the hosting site. */
const DOCUMENT_EXTENSIONS = ["html", "htm", "shtml", "xhtml", "xht", "svg", "svgz", "xml"];
/** Matches the names of elements that can run a script, with or without an XML namespace prefix. */
const SCRIPTABLE_ELEMENT = /(?:^|:)(?:script|iframe|frame|object|embed)$/;

function mayRunScript(file: VaultFile): boolean {
  if (!DOCUMENT_EXTENSIONS.includes(file.extension)) return false;
  if (file.extension === "svgz" || file.stats.size > MAX_NOTE_BYTES) return true;
  let isFound = false;
  const parser = new Parser({
    onopentagname(name) {
      isFound ||= SCRIPTABLE_ELEMENT.test(name);
    },
    onattribute(name, value) {
      isFound ||= name.startsWith("on") || /(?:^|[;=])javascript:/i.test(value.replace(/[\s\p{Cc}]/gu, ""));
    },
  });
  parser.end(file.text());
  return isFound;
}

const MAX_LISTED_KEYS = 5;

/** Returns the warnings about a packed file. The context is that of the full vault. */
export function warningsAbout(file: VaultFile, { vault, notices }: QueryContext): string[] {
  const { path } = file;
  const original = vault.fileAt(path);
  const lostKeys = original instanceof Canvas && original !== file ? unknownKeysIn(original) : [];
  return [
    mayRunScript(file) && `${path}: can run a script in the browser of whoever opens it`,
    file.extension === "base" && `${path}: is linked to, so it is copied with the filters of all its views`,
    lostKeys.length > 0 &&
      `${path}: its copy lacks what is not part of JSON Canvas, since vori cannot check it: ${firstFew(lostKeys, MAX_LISTED_KEYS)}`,
    notices.skippedExcludedFiles &&
      vault.isIgnored(path) &&
      `${path}: a note uses it, so it goes in despite Obsidian's "Excluded files"`,
  ].filter((warning) => warning !== false);
}
