// Converts a script's output to Markdown. Elements that the script built itself become HTML within that Markdown.
import { htmlBlockNames } from "micromark-util-html-tag-name";
import type { SentNode } from "../sandbox/dataview-messages.ts";
import { blockComment, type ElementNode } from "./nodes.ts";

/** The rendered text of one node, with flags that decide whether it needs blank lines around it. */
interface Piece {
  text: string;
  /** True if the text is a block, which cannot share a paragraph with its neighbours. */
  isBlock: boolean;
  /** True if the text must be parsed as Markdown. Inside an HTML block, that requires blank lines around it. */
  isMarkdown: boolean;
}

/** Returns the Markdown of the output block with this number, and whether it is block-level or inline text. */
export type BlockWriter = (block: number) => { text: string; isBlock: boolean };

/**
 * Where the Markdown will be inserted. Sentences and table cells allow no blank lines, and need none between HTML tags.
 */
export type Placement = "note" | "sentence" | "cell";

const VOID_TAGS = ["area", "br", "col", "embed", "hr", "img", "input", "link", "meta", "source", "track", "wbr"];
/** Elements whose content a browser does not display. They are left out of the output. */
const HIDDEN_TAGS = ["script", "style"];

const asEntity = (character: string): string =>
  ({ "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" })[character] ?? `&#${character.charCodeAt(0)};`;

/** Escapes an element's plain text with HTML entities, so that no character is parsed as Markdown syntax. */
function escapedText(text: string, keepsLines: boolean): string {
  const spaced = keepsLines ? text : text.replace(/\s+/g, (space) => (/[\n\r\t]| {2}/.test(space) ? " " : space));
  return spaced.replace(/[&<>\\`*_[\]~$|\n\r]|%(?=%)|=(?==)|#(?=\S)/g, asEntity);
}

function openingTag(tag: string, attributes: ElementNode["attributes"]): string {
  const written = attributes.map(([name, value]) => ` ${name}="${value.replace(/[&<>"|\n\r]|%(?=%)/g, asEntity)}"`);
  return `<${tag}${written.join("")}>`;
}

/** Joins adjacent inline pieces into paragraphs. Each block piece is a paragraph of its own. */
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
    private readonly placement: Placement,
  ) {}

  piece(node: SentNode, keepsLines = false): Piece {
    if (typeof node === "string") return { text: escapedText(node, keepsLines), isBlock: false, isMarkdown: false };
    if ("block" in node) return { ...this.writeBlock(node.block), isMarkdown: true };
    if ("markdown" in node) return { text: node.markdown, isBlock: false, isMarkdown: true };
    const { tag, attributes, children } = node;
    const isBlock = tag === "pre" || htmlBlockNames.includes(tag);
    if (HIDDEN_TAGS.includes(tag)) return { text: "", isBlock: false, isMarkdown: false };
    if (VOID_TAGS.includes(tag)) return { text: openingTag(tag, attributes), isBlock, isMarkdown: false };
    const pieces = children.map((child) => this.piece(child, keepsLines || tag === "pre"));
    // A table cell cannot contain a `#` heading, so a heading there keeps its HTML tags.
    const mayBePlain =
      pieces.some(({ isMarkdown }) => isMarkdown) && !(this.placement === "cell" && tag.startsWith("h"));
    const plain = mayBePlain ? asMarkdown(tag, pieces) : undefined;
    if (!plain) return this.wrapped(tag, attributes, pieces, isBlock);
    if (attributes.length === 0) return plain;
    return this.wrapped(plain.isBlock && this.placement === "note" ? "div" : "span", attributes, [plain], false);
  }

  private wrapped(tag: string, attributes: ElementNode["attributes"], pieces: Piece[], isBlockTag: boolean): Piece {
    const isBlock = isBlockTag || pieces.some((piece) => piece.isBlock);
    const isMarkdown = pieces.some((piece) => piece.isMarkdown);
    const needsGaps = isBlock && isMarkdown && this.placement === "note";
    const inside = needsGaps ? ["", ...paragraphsOf(pieces), ""].join("\n\n") : joined(pieces);
    return { text: `${openingTag(tag, attributes)}${inside}</${tag}>`, isBlock, isMarkdown: isMarkdown && !needsGaps };
  }
}

/** Converts a `p`, `span` or heading element to plain Markdown without tags. Returns undefined for other elements. */
function asMarkdown(tag: string, pieces: Piece[]): Piece | undefined {
  const containsBlock = pieces.some(({ isBlock }) => isBlock);
  if (tag === "span" && !containsBlock) return { text: joined(pieces), isBlock: false, isMarkdown: true };
  const text = paragraphsOf(pieces).join("\n\n");
  if (tag === "span" || tag === "p") return { text, isBlock: true, isMarkdown: true };
  const level = Number(/^h([1-6])$/.exec(tag)?.[1] ?? 0);
  if (level === 0) return undefined;
  return { text: `${"#".repeat(level)} ${text.replace(/\s*\n\s*/g, " ")}`, isBlock: true, isMarkdown: true };
}

export function markdownOfNodes(nodes: SentNode[], writeBlock: BlockWriter, placement: Placement): string {
  const writer = new Writer(writeBlock, placement);
  return paragraphsOf(nodes.map((node) => writer.piece(node))).join("\n\n");
}

/**
 * Serializes nodes as HTML, for a script that reads `innerHTML` or `outerHTML`. Comments mark blocks and Markdown, so
 * that `parseHtml` can restore them.
 */
export function htmlOfNodes(nodes: SentNode[]): string {
  const htmlOf = (node: SentNode): string => {
    if (typeof node === "string") return node.replace(/[&<>]/g, asEntity);
    if ("block" in node) return blockComment(node.block);
    if ("markdown" in node) return node.markdown && `<!--markdown-->${htmlOf(node.markdown)}<!--/markdown-->`;
    const opening = openingTag(node.tag, node.attributes);
    return VOID_TAGS.includes(node.tag) ? opening : `${opening}${htmlOfNodes(node.children)}</${node.tag}>`;
  };
  return nodes.map(htmlOf).join("");
}
