// A tree of HTML elements, from which both the page and the terminal's view are made.
import { Parser } from "htmlparser2";
import { MAX_NESTING } from "../../common/limits.ts";
import { escapeHtml } from "../../common/text.ts";

export interface Element {
  name: string;
  attributes: Record<string, string>;
  children: Node[];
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

/** Elements deeper than the limit give their content to the one above, so that no walk overflows the stack. */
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
    onclosetag: () => void open.pop(),
    ontext(text) {
      const { children } = current();
      children.push(typeof children.at(-1) === "string" ? children.pop() + text : text);
    },
  });
  parser.end(html);
  return root;
}

const VOID = ["br", "col", "hr", "img", "input", "source", "wbr"];

export function htmlOf(node: Node): string {
  if (typeof node === "string") return escapeHtml(node);
  const attributes = Object.entries(node.attributes).map(([name, value]) => ` ${name}="${escapeHtml(value)}"`);
  const opener = `<${node.name}${attributes.join("")}>`;
  return VOID.includes(node.name) ? opener : `${opener}${node.children.map(htmlOf).join("")}</${node.name}>`;
}

/** Replaces each element, innermost first, by what `change` gives for it. */
export function transform(parent: Element, change: (element: Element) => Node | Node[]): void {
  parent.children = parent.children.flatMap((child) => {
    if (typeof child === "string") return child;
    transform(child, change);
    return change(child);
  });
}
