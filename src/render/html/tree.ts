// A minimal HTML element tree, used for both HTML and terminal output.
import { Parser } from "htmlparser2";
import { MAX_NESTING } from "../../common/limits.ts";
import { escapeHtml } from "../../common/text.ts";
import { VOID_ELEMENTS } from "../../core/markdown/html-tags.ts";

export interface Element {
  name: string;
  attributes: Record<string, string>;
  children: Node[];
  /** Trusted HTML from Temml or highlight.js. It replaces the element on a page, and bypasses the sanitizer. */
  safeHtml?: string;
}

export type Node = Element | string;

export const element = (name: string, attributes: Element["attributes"], children: Node[] = []): Element => ({
  name,
  attributes,
  children,
});

export const isElement = (node: Node | undefined, ...names: string[]): node is Element =>
  typeof node === "object" && (names.length === 0 || names.includes(node.name));

export const hasClass = ({ attributes }: Element, name: string): boolean =>
  attributes.class?.split(" ").includes(name) ?? false;

export const textIn = (node: Node): string => (typeof node === "string" ? node : node.children.map(textIn).join(""));

/** Elements whose children a browser does not display. */
const REPLACED = ["audio", "iframe", "progress", "video"];

/** Repairs an element with no end tag, so that the text it swallowed stays visible. */
function repairUnclosed(unclosed: Element, parent: Element): void {
  if (unclosed.name === "details") unclosed.attributes.open = "";
  if (unclosed.name === "select") unclosed.name = "span";
  if (!REPLACED.includes(unclosed.name)) return;
  const { children } = unclosed;
  unclosed.children = children.filter((child) => isElement(child, "source"));
  for (const child of children) if (!isElement(child, "source")) parent.children.push(child);
}

/**
 * Parses HTML into a tree. Elements deeper than `MAX_NESTING` are flattened, so that recursion cannot overflow the
 * stack.
 */
export function treeOf(html: string): Element {
  const root = element("article", {});
  const open = [root];
  const current = (): Element => open.at(-1) ?? root;
  const parser = new Parser({
    onopentag(name, attributes) {
      const opened = open.length > MAX_NESTING ? current() : element(name, attributes);
      if (opened !== current()) current().children.push(opened);
      open.push(opened);
    },
    onclosetag(_, isImplied) {
      const closed = open.pop();
      if (closed && isImplied && closed !== current()) repairUnclosed(closed, current());
    },
    ontext(text) {
      const { children } = current();
      children.push(typeof children.at(-1) === "string" ? children.pop() + text : text);
    },
  });
  parser.end(html);
  return root;
}

/** Serializes a node. For an element with `safeHtml`, writes the result of `ofSafeHtml` instead, if that is given. */
export function htmlOf(node: Node, ofSafeHtml?: (html: string) => string): string {
  if (typeof node === "string") return escapeHtml(node);
  if (ofSafeHtml && node.safeHtml !== undefined) return ofSafeHtml(node.safeHtml);
  const attributes = Object.entries(node.attributes).map(([name, value]) => ` ${name}="${escapeHtml(value)}"`);
  const opener = `<${node.name}${attributes.join("")}>`;
  if (VOID_ELEMENTS.includes(node.name)) return opener;
  return `${opener}${node.children.map((child) => htmlOf(child, ofSafeHtml)).join("")}</${node.name}>`;
}

/** Replaces each element with the result of `change`, innermost first. */
export function transform(parent: Element, change: (element: Element) => Node | Node[]): void {
  parent.children = parent.children.flatMap((child) => {
    if (typeof child === "string") return child;
    transform(child, change);
    return change(child);
  });
}
