import { fileNameOf } from "../../common/paths.ts";
import { markdownLink } from "../../core/markdown/links.ts";
import { oneLine } from "../../output/safe-text.ts";
import { isBlock } from "../html/obsidian-blocks.ts";
import { type Element, hasClass, type Node, textIn } from "../html/tree.ts";
import { captionOf } from "../media.ts";

/** ANSI start and end codes. Each style has a specific end code rather than a full reset, so that styles can nest. */
const CODES = {
  bold: [1, 22],
  dim: [2, 22],
  italic: [3, 23],
  underline: [4, 24],
  inverse: [7, 27],
  struck: [9, 29],
  yellow: [33, 39],
  magenta: [35, 39],
  cyan: [36, 39],
} as const;

export type Style = keyof typeof CODES;
export type Paint = (style: Style, text: string) => string;

export const paintOf = (hasColor: boolean): Paint =>
  hasColor ? (style, text) => text && `\x1b[${CODES[style][0]}m${text}\x1b[${CODES[style][1]}m` : (_, text) => text;

const STYLES = new Map<string, Style>([
  ["b", "bold"],
  ["strong", "bold"],
  ["em", "italic"],
  ["i", "italic"],
  ["u", "underline"],
  ["mark", "inverse"],
  ["del", "struck"],
  ["s", "struck"],
  ["strike", "struck"],
  ["code", "yellow"],
  ["kbd", "yellow"],
]);

const MEDIA = ["audio", "embed", "iframe", "img", "source", "video"];

const isWeb = (address: string): boolean => /^https?:/i.test(address);

function elementText(node: Element, paint: Paint): string {
  const { name, attributes, children } = node;
  const { href = "", src = "", alt = "" } = attributes;
  const inner = children.map((child) => nodeText(child, paint)).join("");
  if (name === "br") return "\n";
  if (MEDIA.includes(name) && (src || alt)) return paint("dim", oneLine(`[${captionOf(alt) || nameOfImage(src)}]`));
  if (name === "progress") return progressOf(attributes);
  if ("data-footnote-backref" in attributes) return "";
  if ("data-footnote-ref" in attributes) return paint("dim", `[${inner}]`);
  if (name === "a")
    return paint("cyan", inner) + (isWeb(href) && textIn(node) !== href ? paint("dim", ` (${oneLine(href)})`) : "");
  if (hasClass(node, "tag")) return paint("magenta", inner);
  if (hasClass(node, "unresolved")) return paint("dim", inner);
  // Dataview renders a list inside a table cell as HTML.
  if (name === "li") return `• ${inner}\n`;
  if (isBlock(node) || name === "tr") return `${inner}\n`;
  const style = STYLES.get(name);
  // Without colour, keep the `~~` markers, or struck-out text would look like normal text.
  return style === "struck" && paint(style, inner) === inner ? `~~${inner}~~` : style ? paint(style, inner) : inner;
}

/**
 * Formats a `<progress>` element as a percentage. Returns "" if it has no value, which browsers treat as indeterminate.
 */
function progressOf({ value = "", max = "" }: Element["attributes"]): string {
  const [done, whole] = [Number.parseFloat(value), Number.parseFloat(max)];
  const share = Math.min(Math.max(done / (whole > 0 ? whole : 1), 0), 1);
  return Number.isNaN(share) ? "" : `${Math.round(share * 100)}%`;
}

function nameOfImage(address: string): string {
  if (address.startsWith("data:")) return "image";
  return fileNameOf(markdownLink(address, "", true, 0, false)?.target ?? "") || address;
}

const nodeText = (node: Node, paint: Paint): string =>
  typeof node === "string" ? oneLine(node.replace(/[ \t\n]+/g, " ")) : elementText(node, paint);

/** Renders inline nodes as terminal text, with a newline for each line break in the note. */
export function inlineText(nodes: Node[], paint: Paint): string {
  return nodes
    .map((node) => nodeText(node, paint))
    .join("")
    .split("\n")
    .map((line) => line.trim())
    .join("\n")
    .replace(/\n{2,}/g, "\n")
    .trim();
}
