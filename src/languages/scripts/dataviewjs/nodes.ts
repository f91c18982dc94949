// Validates the element tree that comes from the sandbox, and parses the HTML that a script assigns to `innerHTML`.
import { isObject, type Json } from "../../../common/json.ts";
import { MAX_NESTING } from "../../../common/limits.ts";
import { documentOf } from "../../../core/markdown/scan.ts";
import { scanSpans } from "../../../core/markdown/spans.ts";
import type { SentNode } from "../sandbox/dataview-messages.ts";
import { requireList, requireText } from "../sandbox/requests.ts";

export type ElementNode = Extract<SentNode, { tag: string }>;

const TAG_NAME = /^[a-z][a-z\d-]*$/i;
const ATTRIBUTE_NAME = /^[a-z_:][\w:.-]*$/i;

const tooDeep = (): Error => new RangeError(`elements are nested deeper than the limit of ${MAX_NESTING} levels`);

/**
 * Validates a node from the sandbox. To prevent HTML injection, an invalid tag name becomes `span` and an attribute
 * with an invalid name is dropped.
 */
export function validateNode(json: Json, depth = 0): SentNode {
  if (depth > MAX_NESTING) throw tooDeep();
  if (!isObject(json)) return requireText(json);
  if (typeof json.block === "number") return { block: json.block };
  if (typeof json.markdown === "string") return { markdown: json.markdown };
  const tag = requireText(json.tag);
  const attributes = requireList(json.attributes)
    .map(requireList)
    .map(([name, value]): [string, string] => [requireText(name), requireText(value)]);
  return {
    tag: TAG_NAME.test(tag) ? tag : "span",
    attributes: attributes.filter(([name]) => ATTRIBUTE_NAME.test(name)),
    children: requireList(json.children).map((child) => validateNode(child, depth + 1)),
  };
}

/** The HTML comment that represents an output block in `innerHTML`, so that `innerHTML += …` keeps the block. */
export const blockComment = (block: number): string => `<!--block ${block}-->`;

/**
 * Parses a sequence of HTML strings and Markdown pieces as one document. Each Markdown piece becomes a child of the
 * element that is open at that point.
 */
function parsePieces(pieces: (string | { markdown: string })[]): SentNode[] {
  const { Parser }: typeof import("htmlparser2") = require("htmlparser2");
  const top: SentNode[] = [];
  const open = [top];
  const add = (node: SentNode): void => void open.at(-1)?.push(node);
  let isMarkdown = false;
  const parser = new Parser({
    ontext: (text) => add(isMarkdown ? { markdown: text } : text),
    oncomment(text) {
      isMarkdown = text === "markdown";
      const block = /^block (\d+)$/.exec(text)?.[1];
      if (block) add({ block: Number(block) });
    },
    onopentag(tag, attributes) {
      const children: SentNode[] = [];
      add({ tag, attributes: Object.entries(attributes), children });
      if (open.push(children) > MAX_NESTING) throw tooDeep();
    },
    onclosetag: () => void open.pop(),
  });
  for (const piece of pieces) {
    if (typeof piece === "string") parser.write(piece);
    else if (piece.markdown !== "") add(piece);
  }
  parser.end();
  return top;
}

export const parseHtml = (html: string): SentNode[] => parsePieces([html]);

export function parseHtmlInMarkdown(markdown: string): SentNode[] | null {
  const { htmlBlocks, htmlTags } = scanSpans(documentOf(markdown));
  const spans = [...htmlBlocks, ...htmlTags].sort((a, b) => a.start - b.start || b.end - a.end);
  let at = 0;
  const pieces = spans.flatMap(({ start, end }) => {
    // Skip a tag inside an HTML block, because it was already included with that block.
    if (start < at) return [];
    const before = markdown.slice(at, start);
    at = end;
    return [{ markdown: before }, markdown.slice(start, end)];
  });
  return pieces.length > 0 ? parsePieces([...pieces, { markdown: markdown.slice(at) }]) : null;
}
