// Finds the files that a note or canvas refers to, without rendering it.
import type { LinkGraph } from "../core/graph/link-graph.ts";
import type { Link, Review } from "../core/markdown/facts.ts";
import { documentOf, scanReview } from "../core/markdown/scan.ts";
import { Canvas, type Card, fileLinkOf } from "../core/vault/canvas.ts";
import type { VaultFile } from "../core/vault/file.ts";
import { Note } from "../core/vault/note.ts";
import type { Vault } from "../core/vault/vault.ts";
import { inlineScriptsIn } from "../render/fences/inline-scripts.ts";
import { blockRun, inlineRun, type Run } from "../render/fences/running.ts";
import { inlineScriptPrefixIn } from "../render/fences/table.ts";
import { withBlocks } from "../render/fences/within-blocks.ts";
import { linksInTags } from "../render/used-files.ts";

/** Returns the links and embeds of scanned texts, in Markdown or HTML, ignoring comments. */
export const linksIn = (reviews: Review[]): Link[] =>
  reviews.flatMap(({ links, htmlTags }) => [...links.filter((link) => !link.inComment), ...linksInTags(htmlTags)]);

export const linksInMarkdown = (text: string, vault: Vault): Link[] =>
  linksIn(withBlocks(scanReview(documentOf(text)), vault));

function reviewsOfCard(card: Card, vault: Vault): Review[] {
  const link = fileLinkOf(card);
  if (link) return [{ links: [link], fences: [], htmlTags: [], unclosed: [] }];
  return withBlocks(scanReview(documentOf(card.text)), vault);
}

export const linksOnCard = (card: Card, vault: Vault): Link[] => linksIn(reviewsOfCard(card, vault));

/** Resolves a link in the unrestricted vault. `from` may be the restricted vault's copy of a file. */
export const resolveIn = (whole: LinkGraph, link: Link, from: VaultFile): VaultFile | undefined =>
  whole.resolve(link, whole.vault.fileAt(from.path) ?? from);

/** Returns the scan results for all Markdown in a note or canvas, and the note that its links are resolved from. */
export function textsOf(file: VaultFile, vault: Vault): { note: Note; reviews: Review[] } | undefined {
  if (file instanceof Note) return { note: file, reviews: withBlocks(file.review, vault) };
  if (!(file instanceof Canvas)) return undefined;
  return { note: file.asNote, reviews: (file.content()?.cards ?? []).flatMap((card) => reviewsOfCard(card, vault)) };
}

/** Returns the query blocks and the scripts of a note or canvas. */
export function runsIn(file: VaultFile, vault: Vault): Run[] {
  const { note, reviews = [] } = textsOf(file, vault) ?? {};
  if (!note) return [];
  const cards = file instanceof Canvas ? file.content()?.cards.map(({ text }) => documentOf(text)) : undefined;
  const scripts = (cards ?? [note.source()]).flatMap((document) => inlineScriptsIn(document, vault));
  return [
    ...reviews.flatMap(({ fences }) => fences.flatMap((fence) => blockRun(vault, fence, note, "markdown") ?? [])),
    ...scripts.flatMap(
      ({ content }) => inlineRun(vault, inlineScriptPrefixIn(vault) + content, note, "markdown") ?? [],
    ),
  ];
}
