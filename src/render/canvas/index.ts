// Renders a canvas as one Markdown text. `layout.ts` orders and groups the cards, and `cards.ts` converts each to
// Markdown, which is expanded like an embedded note. This file joins the cards under group headings and lists the
// arrows at the end.
import { memoize } from "../../common/collections.ts";
import { usageError, VoriError } from "../../common/errors.ts";
import type { Canvas, Card, Edge } from "../../core/vault/canvas.ts";
import type { Expander, Step } from "../expander.ts";
import { boxed } from "../medium.ts";
import { scannedText } from "../scanned-text.ts";
import { markdownOfCard, nameOfCard, plainLine } from "./cards.ts";
import { arranged, cardsAt, hasLabel, inRows, type Placed } from "./layout.ts";

interface Shown {
  card: Card;
  markdown: string;
}

const headingOf = (text: string, level: number): string => `${"#".repeat(Math.min(level, 6))} ${plainLine(text)}`;

/** Joins cards with horizontal lines. A card after a group gets a heading, or it would seem to belong to that group. */
function inSequence(items: Shown[], level: number): string {
  return items
    .flatMap(({ card, markdown }, index) => {
      const before = items[index - 1]?.card;
      if (!before || hasLabel(card)) return markdown;
      return [before.type === "group" ? headingOf("Other cards", level) : "---", markdown];
    })
    .join("\n\n");
}

/** Lays cards out as HTML boxes, keeping the canvas's rows, the card widths and Obsidian's six preset colours. */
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
    private readonly expander: Expander,
    private readonly canvas: Canvas,
    private readonly trail: Step[],
  ) {
    this.savedLines = canvas.savedLines();
  }

  /** Renders cards and groups. `level` is the heading level for group labels. */
  async items(placed: Placed[], level: number): Promise<string> {
    const items: Shown[] = [];
    for (const each of placed) {
      const markdown = await (each.card.type === "group" ? this.group(each, level) : this.card(each.card));
      if (markdown !== "") items.push({ card: each.card, markdown });
    }
    return this.expander.medium === "page" ? inBoxes(items) : inSequence(items, level);
  }

  private async group({ card, members }: Placed, level: number): Promise<string> {
    const content = await this.items(members, level + 1);
    return hasLabel(card) ? `${headingOf(card.label, level)}\n\n${content}`.trimEnd() : content;
  }

  private async card(card: Card): Promise<string> {
    const { canvas, expander, trail } = this;
    const note = canvas.asNote;
    // Report any problem inside a card at the card's line in the canvas file.
    const span = { start: 0, end: 0, line: this.savedLines.get(card.id) ?? card.line };
    try {
      const source = scannedText(note, markdownOfCard(expander.context.graph, canvas, card), 0, span.line);
      return await expander.expand({ ...source, placeInFile: () => span }, trail, 0);
    } catch (error) {
      if (!(error instanceof VoriError)) throw error;
      expander.report([...trail, { note, span }], error.brief);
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

/** Renders a canvas as Markdown. Throws if the file is invalid or the canvas embeds itself. */
export async function markdownOfCanvas(
  expander: Expander,
  canvas: Canvas,
  subpath: string | null,
  trail: Step[],
): Promise<string> {
  if (trail.some(({ note }) => note === canvas.asNote))
    throw usageError(`"${canvas.name}" would be embedded within itself`);
  const content = canvas.content();
  if (!content) throw usageError(`"${canvas.path}" cannot be read: it is not valid JSON with a list of "nodes".`);
  const cards = subpath ? cardsAt(subpath, content.cards, canvas) : content.cards;
  const body = await new CanvasWriter(expander, canvas, trail).items(arranged(cards), 2);
  return [body, connections(content.edges, cards)].filter(Boolean).join("\n\n");
}
