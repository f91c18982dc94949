// A canvas as one text. `layout.ts` puts its cards in order and into their groups, and `cards.ts` gives each as Markdown,
// which is rendered like that of an embedded note. This file joins them, under the groups' labels and above the arrows.
import { memoize } from "../../common/collections.ts";
import { usageError, VoriError } from "../../common/errors.ts";
import { fold } from "../../common/text.ts";
import type { Canvas, Card, Edge } from "../../core/vault/canvas.ts";
import { boxed } from "../medium.ts";
import type { Nesting, Step } from "../nesting.ts";
import { scannedText } from "../scanned-text.ts";
import { markdownOfCard, nameOfCard, plainLine } from "./cards.ts";
import { arranged, inRows, liesWithin, type Placed } from "./layout.ts";

interface Shown {
  card: Card;
  markdown: string;
}

const headingOf = (text: string, level: number): string => `${"#".repeat(Math.min(level, 6))} ${plainLine(text)}`;

const hasLabel = ({ type, label }: Card): boolean => type === "group" && label.trim() !== "";

/** A rule parts two cards. One that follows a group gets a heading, or it would seem to belong to that group. */
function inSequence(items: Shown[], level: number): string {
  return items
    .flatMap(({ card, markdown }, index) => {
      const before = items[index - 1]?.card;
      if (!before || hasLabel(card)) return markdown;
      return [before.type === "group" ? headingOf("Other cards", level) : "---", markdown];
    })
    .join("\n\n");
}

/** The page keeps the rows of the canvas, the cards' widths and the app's six colours. */
function inBoxes(items: Shown[]): string {
  const box = ({ card: { type, color, width }, markdown }: Shown): string => {
    const kind = type === "group" ? "canvas-group" : "canvas-card";
    const style = width > 0 ? `width: ${Math.round(width)}px` : "";
    return boxed(/^[1-6]$/.test(color) ? `${kind} color-${color}` : kind, markdown, style);
  };
  return inRows(items)
    .map((row) => boxed("canvas-row", row.map(box).join("\n\n")))
    .join("\n\n");
}

class CanvasWriter {
  private readonly savedLines: Map<string, number>;

  constructor(
    private readonly nesting: Nesting,
    private readonly canvas: Canvas,
    private readonly trail: Step[],
  ) {
    this.savedLines = canvas.savedLines();
  }

  /** `level` is that of the headings which the labels of groups become. */
  async items(placed: Placed[], level: number): Promise<string> {
    const items: Shown[] = [];
    for (const each of placed) {
      const markdown = await (each.card.type === "group" ? this.group(each, level) : this.card(each.card));
      if (markdown !== "") items.push({ card: each.card, markdown });
    }
    return this.nesting.medium === "page" ? inBoxes(items) : inSequence(items, level);
  }

  private async group({ card, members }: Placed, level: number): Promise<string> {
    const content = await this.items(members, level + 1);
    return hasLabel(card) ? `${headingOf(card.label, level)}\n\n${content}`.trimEnd() : content;
  }

  private async card(card: Card): Promise<string> {
    const { canvas, nesting, trail } = this;
    const note = canvas.asNote;
    // Whatever stands on a card is told of at the card's line.
    const span = { start: 0, end: 0, line: this.savedLines.get(card.id) ?? card.line };
    try {
      const source = scannedText(note, markdownOfCard(nesting.context.graph, canvas, card), 0, span.line);
      return await nesting.expand({ ...source, placeInFile: () => span }, trail, 0);
    } catch (error) {
      if (!(error instanceof VoriError)) throw error;
      nesting.report([...trail, { note, span }], error.brief);
      return plainLine(card.file || card.text || card.label || card.url);
    }
  }
}

function arrowOf({ pointsBack, pointsForward }: Edge): string {
  if (pointsBack) return pointsForward ? "↔" : "←";
  return pointsForward ? "→" : "—";
}

function connections(edges: Edge[], cards: Card[]): string {
  const byId = new Map(cards.map((card) => [card.id, card]));
  const nameOf = memoize(nameOfCard);
  const lines = edges.flatMap((edge) => {
    const [from, to] = [byId.get(edge.from), byId.get(edge.to)];
    if (!from || !to) return [];
    return `- ${plainLine(`${nameOf(from)} ${arrowOf(edge)} ${nameOf(to)}${edge.label && `: ${edge.label}`}`)}`;
  });
  return lines.length === 0 ? "" : `## Connections\n\n${lines.join("\n")}`;
}

/** The group with that label and all within it, or the card with that id. */
function cardsAt(subpath: string, cards: Card[], { path }: Canvas): Card[] {
  const named = cards.find((card) => card.id === subpath || (hasLabel(card) && fold(card.label) === fold(subpath)));
  if (!named) throw usageError(`"${path}" has no group or card "${subpath}".`);
  return named.type === "group" ? cards.filter((card) => liesWithin(card, named)) : [named];
}

/** Throws if the file is no canvas, or if the trail has passed through it. */
export async function markdownOfCanvas(
  nesting: Nesting,
  canvas: Canvas,
  subpath: string | null,
  trail: Step[],
): Promise<string> {
  if (trail.some(({ note }) => note === canvas.asNote))
    throw usageError(`"${canvas.name}" would be embedded within itself`);
  const content = canvas.content();
  if (!content) throw usageError(`"${canvas.path}" cannot be read: it is not valid JSON with a list of "nodes".`);
  const cards = subpath ? cardsAt(subpath, content.cards, canvas) : content.cards;
  const body = await new CanvasWriter(nesting, canvas, trail).items(arranged(cards), 2);
  return [body, connections(content.edges, cards)].filter(Boolean).join("\n\n");
}
