// Derives a reading order for a canvas's cards from their coordinates.
import { usageError } from "../../common/errors.ts";
import { fold } from "../../common/text.ts";
import type { Canvas, Card } from "../../core/vault/canvas.ts";

/** Maximum nesting of groups. A deeper group is treated as empty, and its cards go to the enclosing group. */
const MAX_DEPTH = 20;

/** A card, or a group with the cards inside it. */
export interface Placed {
  card: Card;
  members: Placed[];
}

export const liesWithin = (card: Card, group: Card): boolean =>
  card.x >= group.x &&
  card.y >= group.y &&
  card.x + card.width <= group.x + group.width &&
  card.y + card.height <= group.y + group.height;

export const hasLabel = ({ type, label }: Card): boolean => type === "group" && label.trim() !== "";

/** Returns the cards that `subpath` selects: a group (by label) with its contents, or one card (by id). */
export function cardsAt(subpath: string, cards: Card[], { path }: Canvas): Card[] {
  const named = cards.find((card) => card.id === subpath || (hasLabel(card) && fold(card.label) === fold(subpath)));
  if (!named) throw usageError(`"${path}" has no group or card "${subpath}".`);
  return named.type === "group" ? cards.filter((card) => liesWithin(card, named)) : [named];
}

const areaOf = ({ width, height }: Card): number => width * height;

function inReadingOrder(items: Placed[]): Placed[] {
  for (const item of items) item.members = inReadingOrder(item.members);
  return inRows(items).flat();
}

/**
 * Nests the cards in their groups and sorts them into reading order. As in Obsidian, a card belongs to the smallest
 * group that fully contains it.
 */
export function arranged(cards: Card[]): Placed[] {
  const top: Placed[] = [];
  const groups: (Placed & { depth: number })[] = [];
  const largestFirst = cards.filter(({ type }) => type === "group").sort((a, b) => areaOf(b) - areaOf(a));
  for (const card of [...largestFirst, ...cards.filter(({ type }) => type !== "group")]) {
    const around = groups.findLast((group) => liesWithin(card, group.card));
    const placed = { card, members: [], depth: (around?.depth ?? 0) + 1 };
    (around?.members ?? top).push(placed);
    if (card.type === "group" && placed.depth <= MAX_DEPTH) groups.push(placed);
  }
  return inReadingOrder(top);
}

/** True if two cards share more than half the width of the narrower, so that one is below the other. */
const areStacked = (a: Card, b: Card): boolean =>
  2 * (Math.min(a.x + a.width, b.x + b.width) - Math.max(a.x, b.x)) > Math.min(a.width, b.width);

/** Sorts items into rows of cards that sit side by side on the canvas. Cards of one row need not be aligned. */
export function inRows<Item extends { card: Card }>(items: Item[]): Item[][] {
  const rows: Item[][] = [];
  let bottom = -Infinity;
  for (const item of items.toSorted(({ card: a }, { card: b }) => a.y - b.y || a.x - b.x)) {
    const { y, height } = item.card;
    if (y >= bottom || rows.at(-1)?.some(({ card }) => areStacked(card, item.card))) {
      rows.push([]);
      bottom = Infinity;
    }
    rows.at(-1)?.push(item);
    bottom = Math.min(bottom, y + height);
  }
  return rows.map((row) => row.sort((a, b) => a.card.x - b.card.x));
}
