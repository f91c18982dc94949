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
  for (const { members } of items) inReadingOrder(members);
  return items.sort(({ card: a }, { card: b }) => a.y - b.y || a.x - b.x);
}

/**
 * Sorts cards top to bottom, then left to right. As in Obsidian, a card belongs to the smallest group that fully
 * contains it.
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

/** Splits items that are in reading order into rows of cards that sit side by side on the canvas. */
export function inRows<Item extends { card: Card }>(items: Item[]): Item[][] {
  const rows: Item[][] = [];
  let bottom = -Infinity;
  for (const item of items) {
    const { y, height } = item.card;
    if (y >= bottom) {
      rows.push([]);
      bottom = Infinity;
    }
    rows.at(-1)?.push(item);
    bottom = Math.min(bottom, y + height);
  }
  return rows;
}
