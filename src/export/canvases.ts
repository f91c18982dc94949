// A canvas stores the paths of its files, so an export removes every card that would reveal an excluded file.
import type { Test } from "../common/collections.ts";
import { countOf } from "../common/text.ts";
import type { LinkGraph } from "../core/graph/link-graph.ts";
import { Canvas, type Card, fileLinkOf } from "../core/vault/canvas.ts";
import type { VaultFile } from "../core/vault/file.ts";
import { liesWithin } from "../render/canvas/layout.ts";
import { filesOnCard } from "./named-files.ts";

function backgroundOf(graph: LinkGraph, canvas: Canvas, card: Card): VaultFile[] {
  const link = card.type === "group" && fileLinkOf(card);
  const file = link && graph.resolve(link, canvas);
  return file ? [file] : [];
}

/**
 * Returns the files that a canvas shows or links to, including those of nested canvases. Skips a card unless all its
 * files satisfy `passes`.
 */
export function filesOnCanvas(graph: LinkGraph, canvas: Canvas, passes: Test<VaultFile> = () => true): VaultFile[] {
  const files = new Set<VaultFile>([canvas]);
  for (const file of files) {
    if (!(file instanceof Canvas)) continue;
    for (const card of file.content()?.cards ?? []) {
      const named = [...filesOnCard(graph, file, card), ...backgroundOf(graph, file, card)];
      if (named.every(passes)) for (const each of named) files.add(each);
    }
  }
  return [...files].slice(1);
}

/**
 * Removes the cards that refer to excluded files from `canvas`, which is the export's own copy. `whole` is the link
 * graph of the full vault. Returns a warning if any card was removed.
 */
export function removeExcludedCards(canvas: Canvas, whole: LinkGraph, isExported: Test<VaultFile>): string[] {
  const { cards = [], edges = [] } = canvas.content() ?? {};
  const isGroup = ({ type }: Card): boolean => type === "group";
  const mayStay = (card: Card): boolean => {
    const files = filesOnCard(whole, canvas, card);
    // Drop a file card whose file is missing too, since it still reveals the old path.
    return files.every(isExported) && (card.type !== "file" || files.length > 0);
  };
  const others = cards.filter((card) => !isGroup(card));
  const kept = new Set(others.filter(mayStay));
  const goneCount = others.length - kept.size;
  const hidesBackground = (card: Card): boolean =>
    card.background !== "" && !backgroundOf(whole, canvas, card).some(isExported);
  if (goneCount === 0 && !cards.some(hidesBackground)) return [];

  // Drop a group that has lost all its cards, since its label would reveal what they were.
  for (const group of cards.filter(isGroup)) {
    const members = others.filter((card) => liesWithin(card, group));
    if (members.length === 0 || members.some((card) => kept.has(card))) kept.add(group);
  }
  const ids = new Set([...kept].map(({ id }) => id));
  canvas.replaceContent(
    cards
      .filter((card) => kept.has(card))
      .map((card) => (hidesBackground(card) ? { ...card.saved, background: undefined } : card.saved)),
    edges.filter(({ from, to }) => ids.has(from) && ids.has(to)).map(({ saved }) => saved),
  );
  if (goneCount === 0) return [];
  return [`${canvas.path}: left out ${countOf(goneCount, "card")} that would tell of files that are left out`];
}
