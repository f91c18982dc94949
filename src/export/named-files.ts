// Finds the files that a note or canvas refers to, without rendering it.
import { isInside } from "../common/edits.ts";
import type { LinkGraph } from "../core/graph/link-graph.ts";
import type { Review } from "../core/markdown/facts.ts";
import { type Document, documentOf, scanReview } from "../core/markdown/scan.ts";
import { Canvas, type Card, fileLinkOf } from "../core/vault/canvas.ts";
import type { VaultFile } from "../core/vault/file.ts";
import { Note } from "../core/vault/note.ts";
import type { Vault } from "../core/vault/vault.ts";
import { inlineScriptsIn } from "../render/fences/inline-scripts.ts";
import { codeOf, inlineScriptPrefixIn, languageOf } from "../render/fences/table.ts";
import { reviewsInBlocks, withBlocks } from "../render/fences/within-blocks.ts";
import type { ScannedText } from "../render/scanned-text.ts";
import { filesInTags, isAttachment } from "../render/used-files.ts";

function reviewsOfCard(card: Card, vault: Vault): Review[] {
  const link = card.type === "file" && fileLinkOf(card);
  if (link) return [{ links: [link], fences: [], htmlTags: [], unclosed: [] }];
  return withBlocks(scanReview(documentOf(card.text)), vault);
}

/** Returns the scan results for all Markdown in a note or canvas, and the note that its links are resolved from. */
export function textsOf(file: VaultFile, vault: Vault): { note: Note; reviews: Review[] } | undefined {
  if (file instanceof Note) return { note: file, reviews: withBlocks(file.review, vault) };
  if (!(file instanceof Canvas)) return undefined;
  return { note: file.asNote, reviews: (file.content()?.cards ?? []).flatMap((card) => reviewsOfCard(card, vault)) };
}

/** Returns the files that the scanned texts link to or embed, ignoring comments. */
const filesIn = (graph: LinkGraph, reviews: Review[], from: Note): VaultFile[] =>
  reviews.flatMap(({ links, htmlTags }) => [
    ...links.flatMap((link) => (link.inComment ? [] : (graph.resolve(link, from) ?? []))),
    ...filesInTags(graph, htmlTags, from),
  ]);

export const filesInText = (graph: LinkGraph, note: Note): VaultFile[] =>
  filesIn(graph, withBlocks(note.review, graph.vault), note);

export const filesOnCard = (graph: LinkGraph, canvas: Canvas, card: Card): VaultFile[] =>
  filesIn(graph, reviewsOfCard(card, graph.vault), canvas.asNote);

/** Returns the notes and attachments that a note embeds, ignoring plain links. */
export const filesEmbeddedIn = (graph: LinkGraph, note: Note): VaultFile[] =>
  withBlocks(note.review, graph.vault).flatMap(({ links }) =>
    links.flatMap((link) => (link.embed && !link.inComment ? (graph.resolve(link, note) ?? []) : [])),
  );

/** Returns the attachments used inside plugin blocks such as `ad-note`, which a Markdown export leaves unchanged. */
export function attachmentsInBlocks(graph: LinkGraph, { note, spans }: ScannedText): VaultFile[] {
  const fences = spans.fences.filter(({ start }) => !isInside(spans.comments, start));
  return filesIn(graph, reviewsInBlocks(fences, graph.vault), note).filter(isAttachment);
}

function documentsOf(file: VaultFile): { note: Note; document: Document }[] {
  if (file instanceof Note) return [{ note: file, document: file.source() }];
  if (!(file instanceof Canvas)) return [];
  return (file.content()?.cards ?? []).map(({ text }) => ({ note: file.asNote, document: documentOf(text) }));
}

/** Returns the non-note files that the queries and scripts in these notes and canvases read. */
export async function filesReadBy(holders: VaultFile[], vault: Vault): Promise<VaultFile[]> {
  const files: VaultFile[] = [];
  for (const { note, reviews } of holders.flatMap((holder) => textsOf(holder, vault) ?? []))
    for (const fence of reviews.flatMap(({ fences }) => fences)) {
      const language = languageOf(fence, vault);
      if (language) files.push(...((await codeOf(language)).filesRead?.(vault, fence, note) ?? []));
    }
  if (inlineScriptPrefixIn(vault) === undefined) return files;
  // Scan each file before reading the next, since the reader may reuse its buffer.
  for (const holder of holders)
    for (const { note, document } of documentsOf(holder))
      for (const script of inlineScriptsIn(document, vault))
        files.push(...(await import("../render/fences/dataviewjs.ts")).filesRead(vault, script, note));
  return files;
}
