import { append } from "../../common/collections.ts";
import { isObject, parseJsonOrUndefined, textOrEmpty } from "../../common/json.ts";
import { newlinesIn } from "../../common/text.ts";
import type { Link } from "../markdown/facts.ts";
import { documentOf, scanReview } from "../markdown/scan.ts";
import { emptyNoteFor } from "./empty-note.ts";
import { VaultFile } from "./file.ts";
import type { Note } from "./note.ts";
import type { SavedBytes } from "./read-file.ts";

/** Captures up to 40 characters of a JSON string, stopping at any escape. Used to find a parsed value in the source. */
const VALUE_START = /"([^"\\]{0,40})/;
const CARD_VALUE = new RegExp(`"(?:text|file|background)"\\s*:\\s*${VALUE_START.source}`, "g");

/**
 * Maps the start of each `text`, `file` and `background` value to its line numbers, reversed so that `pop` returns them
 * in order.
 */
function linesOfValues(json: string): Map<string, number[]> {
  const lines = new Map<string, number[]>();
  let line = 1;
  let counted = 0;
  for (const { 1: start = "", index } of json.matchAll(CARD_VALUE)) {
    line += newlinesIn(json, counted, index);
    counted = index;
    append(lines, start, line);
  }
  for (const list of lines.values()) list.reverse();
  return lines;
}

/** True if the link comes from a file card. Obsidian resolves these as full vault paths and never searches by name. */
export const isFileCard = (link: Link): boolean => "isCard" in link;

type Saved = Record<string, unknown>;

type CardText = "id" | "type" | "color" | "text" | "file" | "subpath" | "url" | "label" | "background";

/** A canvas node, which may be a group. Missing strings default to "" and missing numbers to 0. */
export interface Card extends Record<CardText, string> {
  x: number;
  y: number;
  width: number;
  height: number;
  /** The line in the canvas file that contains the card's text or file path. */
  line: number;
  saved: Saved;
}

/** A connection between two cards. `from` and `to` are card ids. */
export interface Edge {
  from: string;
  to: string;
  label: string;
  pointsForward: boolean;
  pointsBack: boolean;
  saved: Saved;
}

const numberOr = (value: unknown): number => (typeof value === "number" ? value : 0);

const cardOf = (saved: Saved, line: number): Card => ({
  id: textOrEmpty(saved.id),
  type: textOrEmpty(saved.type),
  color: textOrEmpty(saved.color),
  text: textOrEmpty(saved.text).replace(/\r\n?/g, "\n"),
  file: textOrEmpty(saved.file),
  subpath: textOrEmpty(saved.subpath).replace(/^#/, ""),
  url: textOrEmpty(saved.url),
  label: textOrEmpty(saved.label),
  background: textOrEmpty(saved.background),
  x: numberOr(saved.x),
  y: numberOr(saved.y),
  width: numberOr(saved.width),
  height: numberOr(saved.height),
  line,
  saved,
});

const edgeOf = (saved: Saved): Edge => ({
  from: textOrEmpty(saved.fromNode),
  to: textOrEmpty(saved.toNode),
  label: textOrEmpty(saved.label),
  pointsForward: saved.toEnd !== "none",
  pointsBack: saved.fromEnd === "arrow",
  saved,
});

interface Content {
  cards: Card[];
  edges: Edge[];
}

function contentOf(json: string): Content | undefined {
  const canvas = parseJsonOrUndefined(json);
  if (!isObject(canvas)) return undefined;
  const nodes = canvas.nodes ?? [];
  if (!Array.isArray(nodes)) return undefined;
  const lines = linesOfValues(json);
  const lineOf = ({ text, file, background }: Saved): number =>
    lines.get(VALUE_START.exec(JSON.stringify(text ?? file ?? background ?? null))?.[1] ?? "\0")?.pop() ?? 1;
  return {
    cards: nodes.filter(isObject).map((node: Saved) => cardOf(node, lineOf(node))),
    edges: Array.isArray(canvas.edges) ? canvas.edges.filter(isObject).map(edgeOf) : [],
  };
}

/**
 * A JSON Canvas file. Its links are its file cards plus the links inside its text cards, with line numbers in the JSON.
 */
export class Canvas extends VaultFile {
  private cachedLinks: Link[] | undefined;
  private cachedNote: Note | undefined;
  private replacement: string | undefined;

  override get links(): Link[] {
    if (!this.cachedLinks) {
      const content = this.content();
      const cause = "the file is not valid JSON Canvas, so its links are not read";
      if (!content) this.reader.problems.add("unreadable", this.path, null, cause);
      this.cachedLinks = content?.cards.flatMap(linksOfCard) ?? [];
    }
    return this.cachedLinks;
  }

  /**
   * An empty note at the canvas's path. Links in cards resolve relative to it, and it is `this` in the cards' queries.
   */
  get asNote(): Note {
    this.cachedNote ??= emptyNoteFor(this, this.reader);
    return this.cachedNote;
  }

  /** Parses the cards and edges. Returns undefined if the file is not valid JSON Canvas. */
  content(): Content | undefined {
    return contentOf(this.text());
  }

  /**
   * Maps card ids to their lines in the file on disk. These differ from `Card.line` if an export has rewritten the
   * canvas.
   */
  savedLines(): Map<string, number> {
    const cards = contentOf(this.reader.savedText(this))?.cards ?? [];
    return new Map(cards.filter(({ id }) => id !== "").map(({ id, line }) => [id, line]));
  }

  /** Replaces the canvas's content in memory, for an export. Later reads and copies see only this content. */
  replaceContent(content: Saved): void {
    this.replacement = JSON.stringify(content, null, "\t");
    this.cachedLinks = undefined;
  }

  override text(): string {
    return this.replacement ?? super.text();
  }

  override saved(): SavedBytes {
    if (this.replacement === undefined) return super.saved();
    return { size: Buffer.byteLength(this.replacement), chunks: [Buffer.from(this.replacement)] };
  }
}

/** Returns the link to a file card's file or a group's background image, or undefined if the card has neither. */
export function fileLinkOf({ type, file, subpath, background, line }: Card): Link | undefined {
  const target = type === "file" ? file : type === "group" ? background : "";
  if (target === "") return undefined;
  const link: Link & { isCard: true } = {
    target,
    subpath: subpath || null,
    text: null,
    kind: "wikilink",
    embed: true,
    line,
    fullyDecoded: null,
    byReference: false,
    isCard: true,
  };
  return link;
}

function linksOfCard(card: Card): Link[] {
  const { type, text, line } = card;
  if (type === "text") return scanReview(documentOf(text)).links.map((link) => ({ ...link, line }));
  const link = fileLinkOf(card);
  return link ? [link] : [];
}
