// What Obsidian makes of certain quotes, list items and line ends.
import { type Element, element, isElement, type Node, textIn } from "./tree.ts";

const CALLOUT = /^\[!([^\]|\n]+)(?:\|[^\]\n]*)?\]([+-]?)[ \t]*/;
const CHECKBOX = /^\[(.)\](?:[ \t]+|$|(?=\n))/u;

const isContent = (node: Node): boolean => typeof node !== "string" || node.trim() !== "";

/** Takes a pattern off the start of an element's text. */
function takeOpening({ children }: Element, pattern: RegExp): RegExpExecArray | null {
  const [first] = children;
  const found = typeof first === "string" ? pattern.exec(first) : null;
  if (found) children[0] = found.input.slice(found[0].length);
  return found;
}

/** `> [!tip]- Title`, of which the sign says that it folds. */
export function asCallout(quote: Element): Element {
  const first = quote.children.find(isContent);
  const [, written, fold] = (isElement(first, "p", "h1", "h2") && takeOpening(first, CALLOUT)) || [];
  if (!isElement(first) || written === undefined) return quote;
  const lineEnd = first.children.findIndex((child) => isElement(child, "br"));
  const title = first.children
    .splice(0, lineEnd < 0 ? Infinity : lineEnd + 1)
    .filter((child) => !isElement(child, "br"));
  const kind = written.trim().toLowerCase();
  const attributes = { class: "callout", "data-callout": kind, ...(fold === "+" && { open: "" }) };
  const shownTitle = title.some(isContent) ? title : [kind.charAt(0).toUpperCase() + kind.slice(1)];
  return element(fold ? "details" : "div", attributes, [
    element(fold ? "summary" : "div", { class: "callout-title" }, shownTitle),
    ...quote.children.filter((child) => child !== first || lineEnd >= 0),
  ]);
}

/** Any character may stand in the box, as in `- [/] half done`. */
export function asTask(item: Element): Element {
  const first = item.children.find(isContent);
  const holder = isElement(first, "p") ? first : item;
  const [, status] = takeOpening(holder, CHECKBOX) ?? [];
  if (status === undefined) return item;
  holder.children.unshift(element("input", { type: "checkbox", ...(status !== " " && { checked: "" }) }));
  return { ...item, attributes: { class: "task", "data-task": status } };
}

const BLOCKS = [
  "blockquote",
  "details",
  "div",
  "h1",
  "h2",
  "h3",
  "h4",
  "h5",
  "h6",
  "hr",
  "ol",
  "p",
  "pre",
  "table",
  "ul",
];

export const isBlock = (node: Node | undefined): boolean => isElement(node, ...BLOCKS);

/** Obsidian keeps the line ends within a paragraph. With `isStrict` it keeps only the one after a callout's title. */
export function breakLines(parent: Element, isStrict: boolean): void {
  let left = !isStrict ? Infinity : CALLOUT.test(textIn(parent)) ? 1 : 0;
  const { children } = parent;
  parent.children = children.flatMap((child, index): Node[] => {
    if (typeof child !== "string") return [child];
    const [before, after] = [children[index - 1], children[index + 1]];
    // Line ends next to a block only part the tags.
    let text = before === undefined || isBlock(before) || isElement(before, "br") ? child.replace(/^\n+/, "") : child;
    if (after === undefined || isBlock(after)) text = text.trimEnd();
    return text
      .split("\n")
      .flatMap((line, at) => (at === 0 ? [line] : left-- > 0 ? [element("br", {}), line] : [`\n${line}`]));
  });
}

/** A table of properties, like many in notes, has a header only because Markdown asks for one. */
export const isEmptyHeader = (head: Element): boolean =>
  head.children.every(
    (row) => !isElement(row) || row.children.every((cell) => !isElement(cell) || cell.children.length === 0),
  );
