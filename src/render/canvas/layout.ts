// A canvas has places and no order. This gives its cards the order in which they are read.
import type { Card } from "../../core/vault/canvas.ts";

/** Groups that lie deeper than this count as cards of the one around them, and have none of their own. */
const MAX_DEPTH = 20;

/** A card, or a group with what lies within it. */
export interface Placed {
  card: Card;
  members: Placed[];
}

export const liesWithin = (card: Card, group: Card): boolean =>
  card.x >= group.x &&
  card.y >= group.y &&
  card.x + card.width <= group.x + group.width &&
  card.y + card.height <= group.y + group.height;

const areaOf = ({ width, height }: Card): number => width * height;

function inReadingOrder(items: Placed[]): Placed[] {
  for (const { members } of items) inReadingOrder(members);
  return items.sort(({ card: a }, { card: b }) => a.y - b.y || a.x - b.x);
}

/** From the top, then from the left. As in the app, a card belongs to the smallest group that wholly surrounds it. */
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

/** Parts what is in reading order into rows, whose items stand side by side on the canvas. */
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
