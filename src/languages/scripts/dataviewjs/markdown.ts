// Writes what a script has shown as Markdown. Its own elements become HTML, as a note's author would write it.
import { htmlBlockNames } from "micromark-util-html-tag-name";
import type { SentNode } from "../sandbox/dataview-messages.ts";
import { blockComment, type ElementNode } from "./nodes.ts";

/** The text of a node, and what it needs around it. */
interface Piece {
  text: string;
  /** It stands apart from the text before and after it. */
  isBlock: boolean;
  /** It is read as Markdown, which within an HTML block happens only between empty lines. */
  isMarkdown: boolean;
}

/** Gives the Markdown of a block that the script has shown, and whether that fits into a sentence. */
export type BlockWriter = (block: number) => { text: string; isBlock: boolean };

/** Where the text will stand. A sentence or a cell takes no empty lines, and there Markdown is read between tags without them. */
export type Room = "note" | "sentence" | "cell";

const VOID_TAGS = ["area", "br", "col", "embed", "hr", "img", "input", "link", "meta", "source", "track", "wbr"];
/** Their text is not for a reader. */
const UNSEEN_TAGS = ["script", "style"];

const asEntity = (character: string): string =>
  ({ "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" })[character] ?? `&#${character.charCodeAt(0)};`;

/** An element's text is not Markdown, so whatever could be taken for a mark is spelled as an entity. */
function escapedText(text: string, keepsLines: boolean): string {
  const spaced = keepsLines ? text : text.replace(/\s+/g, (space) => (/[\n\r\t]| {2}/.test(space) ? " " : space));
  return spaced.replace(/[&<>\\`*_[\]~$|\n\r]|%(?=%)|=(?==)|#(?=\S)/g, asEntity);
}

function openingTag(tag: string, attributes: ElementNode["attributes"]): string {
  const written = attributes.map(([name, value]) => ` ${name}="${value.replace(/[&<>"|\n\r]|%(?=%)/g, asEntity)}"`);
  return `<${tag}${written.join("")}>`;
}

/** Joins the pieces that share a paragraph. */
function paragraphsOf(pieces: Piece[]): string[] {
  const paragraphs = [""];
  for (const { text, isBlock } of pieces) {
    if (isBlock) paragraphs.push(text, "");
    else paragraphs.push(paragraphs.pop() + text);
  }
  return paragraphs.map((text) => text.trim()).filter(Boolean);
}

const joined = (pieces: Piece[]): string => pieces.map(({ text }) => text).join("");

class Writer {
  constructor(
    private readonly writeBlock: BlockWriter,
    private readonly room: Room,
  ) {}

  piece(node: SentNode, keepsLines = false): Piece {
    if (typeof node === "string") return { text: escapedText(node, keepsLines), isBlock: false, isMarkdown: false };
    if ("block" in node) return { ...this.writeBlock(node.block), isMarkdown: true };
    const { tag, attributes, children } = node;
    const isBlock = tag === "pre" || htmlBlockNames.includes(tag);
    if (UNSEEN_TAGS.includes(tag)) return { text: "", isBlock: false, isMarkdown: false };
    if (VOID_TAGS.includes(tag)) return { text: openingTag(tag, attributes), isBlock, isMarkdown: false };
    const pieces = children.map((child) => this.piece(child, keepsLines || tag === "pre"));
    // A heading in a cell needs its tags.
    const mayBePlain = pieces.some(({ isMarkdown }) => isMarkdown) && !(this.room === "cell" && tag.startsWith("h"));
    const plain = mayBePlain ? asMarkdown(tag, pieces) : undefined;
    if (!plain) return this.wrapped(tag, attributes, pieces, isBlock);
    if (attributes.length === 0) return plain;
    return this.wrapped(plain.isBlock && this.room === "note" ? "div" : "span", attributes, [plain], false);
  }

  private wrapped(tag: string, attributes: ElementNode["attributes"], pieces: Piece[], isBlockTag: boolean): Piece {
    const isBlock = isBlockTag || pieces.some((piece) => piece.isBlock);
    const isMarkdown = pieces.some((piece) => piece.isMarkdown);
    const needsGaps = isBlock && isMarkdown && this.room === "note";
    const inside = needsGaps ? ["", ...paragraphsOf(pieces), ""].join("\n\n") : joined(pieces);
    return { text: `${openingTag(tag, attributes)}${inside}</${tag}>`, isBlock, isMarkdown: isMarkdown && !needsGaps };
  }
}

/** What `dv.paragraph`, `dv.span` and `dv.header` make needs no tags. */
function asMarkdown(tag: string, pieces: Piece[]): Piece | undefined {
  const holdsBlock = pieces.some(({ isBlock }) => isBlock);
  if (tag === "span" && !holdsBlock) return { text: joined(pieces), isBlock: false, isMarkdown: true };
  const text = paragraphsOf(pieces).join("\n\n");
  if (tag === "span" || tag === "p") return { text, isBlock: true, isMarkdown: true };
  const level = Number(/^h([1-6])$/.exec(tag)?.[1] ?? 0);
  if (level === 0) return undefined;
  return { text: `${"#".repeat(level)} ${text.replace(/\s*\n\s*/g, " ")}`, isBlock: true, isMarkdown: true };
}

export function markdownOfNodes(nodes: SentNode[], writeBlock: BlockWriter, room: Room): string {
  const writer = new Writer(writeBlock, room);
  return paragraphsOf(nodes.map((node) => writer.piece(node))).join("\n\n");
}

/** What `innerHTML` gives. */
export function htmlOfNodes(nodes: SentNode[]): string {
  const htmlOf = (node: SentNode): string => {
    if (typeof node === "string") return node.replace(/[&<>]/g, asEntity);
    if ("block" in node) return blockComment(node.block);
    const opening = openingTag(node.tag, node.attributes);
    return VOID_TAGS.includes(node.tag) ? opening : `${opening}${htmlOfNodes(node.children)}</${node.tag}>`;
  };
  return nodes.map(htmlOf).join("");
}
