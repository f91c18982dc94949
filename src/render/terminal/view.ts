// Formats a rendered note for reading in a terminal.
import { safeLines } from "../../output/safe-text.ts";
import type { Screen } from "../../output/screen.ts";
import { isBlock, LAYOUT_KINDS } from "../html/obsidian-blocks.ts";
import { type Element, element, hasClass, isElement, type Node, textIn } from "../html/tree.ts";
import { inlineText, type Paint, paintOf } from "./inline.ts";
import { outsideCells, tableLines } from "./table.ts";
import { narrowed, widest, wrapped } from "./wrap.ts";

/** Maximum width for prose, since longer lines are hard to read. Tables may use the full terminal width. */
const MAX_PROSE_WIDTH = 100;
const BOXES = new Map([
  [" ", "☐"],
  ["x", "☑"],
  ["X", "☑"],
]);

/** True for a block element. An unknown element such as `<center>` counts as a block if it contains one. */
const isBlockLike = (node: Node): boolean =>
  isElement(node) && (isBlock(node) || ["summary", "dt", "dd"].includes(node.name) || node.children.some(isBlockLike));

const withPrefixes = (first: string, others: string, lines: string[]): string[] =>
  lines.map((line, index) => `${index === 0 ? first : others}${line}`.trimEnd());

class BlockWriter {
  constructor(private readonly paint: Paint) {}

  /** Renders nodes as lines, with a blank line between blocks unless `isTight` is set (inside a list item). */
  blocks(nodes: Node[], width: number, isTight = false): string[] {
    const blocks: string[][] = [];
    let run: Node[] = [];
    for (const node of nodes) {
      if (isElement(node) && isBlockLike(node)) {
        blocks.push(this.prose(run, width), this.block(node, width));
        run = [];
      } else run.push(node);
    }
    return [...blocks, this.prose(run, width)]
      .filter(({ length }) => length > 0)
      .flatMap((lines, index) => (index === 0 || isTight ? lines : ["", ...lines]));
  }

  private prose(nodes: Node[], width: number, paint = (text: string): string => text): string[] {
    const text = inlineText(nodes, this.paint);
    return text === "" ? [] : wrapped(paint(text), Math.min(width, MAX_PROSE_WIDTH));
  }

  private block(node: Element, width: number): string[] {
    const { name, children } = node;
    const { paint } = this;
    if (hasClass(node, "callout") || name === "blockquote") return this.quote(node, width);
    if (/^h[1-6]$/.test(name)) return this.heading(node, width);
    if (name === "ul" || name === "ol") return this.list(node, width);
    if (name === "table") return [...tableLines(node, width, paint), ...this.blocks(outsideCells(node), width)];
    if (name === "hr") return [paint("dim", "─".repeat(Math.min(width, MAX_PROSE_WIDTH)))];
    if (name !== "pre") return this.blocks(children, width);
    const lines = safeLines(textIn(node).replace(/\n$/, "")).replaceAll("\t", "    ").split("\n");
    return withPrefixes(
      "    ",
      "    ",
      lines.map((line) => paint("yellow", line)),
    );
  }

  private heading({ name, children }: Element, width: number): string[] {
    const lines = this.prose(children, width, (text) => this.paint("bold", text));
    const level = Number(name[1]);
    if (level > 2) return this.prose([`${"#".repeat(level)} `, ...children], width, (text) => this.paint("bold", text));
    return lines.length === 0 ? [] : [...lines, this.paint("dim", (level === 1 ? "═" : "─").repeat(widest(lines)))];
  }

  private quote(node: Element, width: number): string[] {
    const inner = narrowed(width, 2);
    const kind = node.attributes["data-callout"];
    const [title, ...content] = node.children;
    if (LAYOUT_KINDS.includes(kind ?? "")) return this.blocks(node.children, width);
    if (kind === undefined || !isElement(title)) {
      const bar = this.paint("dim", "│");
      return withPrefixes(`${bar} `, `${bar} `, this.blocks(node.children, inner));
    }
    const label =
      textIn(title).toLowerCase() === kind ? [kind.toUpperCase()] : [`${kind.toUpperCase()}: `, ...title.children];
    const bar = this.paint("cyan", "┃");
    const heading = this.prose(title.children.length > 0 ? label : [], inner, (text) => this.paint("bold", text));
    return withPrefixes(`${bar} `, `${bar} `, [...heading, ...this.blocks(content, inner)]);
  }

  private list({ name, attributes, children }: Element, width: number): string[] {
    const first = Number.parseInt(attributes.start ?? "", 10);
    return children
      .filter((child) => typeof child !== "string" || child.trim() !== "")
      .map((child) => (isElement(child, "li") ? child : element("li", {}, [child])))
      .flatMap((item, index) => {
        const status = item.attributes["data-task"];
        const box = status === undefined ? undefined : (BOXES.get(status) ?? `[${safeLines(status)}]`);
        const number = name === "ol" ? `${(Number.isNaN(first) ? 1 : first) + index}.` : undefined;
        const marker = `${[number, box].filter(Boolean).join(" ") || "•"} `;
        const lines = this.blocks(item.children, narrowed(width, marker.length), true);
        return withPrefixes(marker, " ".repeat(marker.length), lines.length > 0 ? lines : [""]);
      });
  }
}

export function terminalLines(view: Element, screen: Screen): string[] {
  const hasColor = screen.bold("x") !== "x";
  return new BlockWriter(paintOf(hasColor)).blocks(view.children, screen.width);
}
