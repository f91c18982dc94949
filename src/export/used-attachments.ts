// Finds the attachments that the chosen notes use. Any other attachment may belong to a note that is left out.
import { cached, memoize } from "../common/collections.ts";
import { tryOrUndefined } from "../common/errors.ts";
import type { LinkGraph } from "../core/graph/link-graph.ts";
import type { Link } from "../core/markdown/facts.ts";
import { Canvas, type Card } from "../core/vault/canvas.ts";
import { isDrawing } from "../core/vault/drawing.ts";
import type { VaultFile } from "../core/vault/file.ts";
import { Note } from "../core/vault/note.ts";
import type { Vault } from "../core/vault/vault.ts";
import { cardsAt } from "../render/canvas/layout.ts";
import { pictureOf } from "../render/drawings.ts";
import { withBlocks } from "../render/fences/within-blocks.ts";
import { filesInProperties } from "../render/used-files.ts";
import { keepOnly } from "./canvases.ts";
import { linksIn, linksOnCard, resolveIn } from "./named-files.ts";

/** A link in a script's output, with the file that it leads to. */
export interface ShownFile {
  file: VaultFile;
  link: Link;
}

/**
 * Returns the notes of `allowed` and the attachments that they use. Links are resolved in the `whole` vault, so that a
 * link to a left-out file does not bring in another file of the same name.
 * A canvas is trimmed to the parts that are embedded. `incomplete` lists the canvases that show a left-out file,
 * directly or through another canvas. A note's plain link does not bring those in.
 */
export function usedFiles(
  allowed: Vault,
  whole: LinkGraph,
  incomplete: Set<string>,
  shownByScripts: ShownFile[] = [],
): Set<VaultFile> {
  const used = new Set<VaultFile>(allowed.notes);
  const contentOf = memoize((canvas: Canvas) => canvas.content());
  const shownCards = new Map<Canvas, Set<Card>>();
  const references = allowed.notes.flatMap((from): { link: Link; from: VaultFile }[] =>
    linksIn(withBlocks(from.review, allowed)).map((link) => ({ link, from })),
  );

  const useCanvas = (canvas: Canvas, part: string | null): void => {
    const cards = contentOf(canvas)?.cards;
    if (!cards) return;
    used.add(canvas);
    const shown = cached(shownCards, canvas, () => new Set());
    if (shown.size === cards.length) return;
    for (const card of part ? (tryOrUndefined(() => cardsAt(part, cards, canvas)) ?? []) : cards) {
      if (!shown.has(card)) for (const link of linksOnCard(card, allowed)) references.push({ link, from: canvas });
      shown.add(card);
    }
  };
  const use = (original: VaultFile | undefined, link?: Link, from?: VaultFile): void => {
    const file = original && allowed.fileAt(original.path);
    if (!file) return;
    if (!(file instanceof Canvas)) used.add(file);
    else if (link?.embed) useCanvas(file, link.subpath);
    else if (from instanceof Canvas || !incomplete.has(file.path)) useCanvas(file, null);
    if (link?.embed && !(file instanceof Note) && isDrawing(file)) use(pictureOf(whole, file));
  };

  for (const note of allowed.notes) {
    if (isDrawing(note)) use(pictureOf(whole, note));
    for (const file of filesInProperties(whole, note)) use(file);
  }
  for (const { file, link } of shownByScripts) use(file, link);
  // The list grows as canvases are reached. Each card adds its links once, so a ring of canvases takes linear time.
  for (const { link, from } of references) if (link.target !== "") use(resolveIn(whole, link, from), link, from);
  for (const [canvas, shown] of shownCards) {
    const { cards = [], edges = [] } = contentOf(canvas) ?? {};
    if (shown.size < cards.length)
      keepOnly(
        canvas,
        cards.filter((card) => shown.has(card)),
        edges,
      );
  }
  return used;
}
