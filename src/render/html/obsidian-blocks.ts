// Builds Obsidian's callouts, tasks and line breaks in the HTML tree, from the markers that `prepared-text.ts`
// inserted.
import { UNTITLED } from "../fences/panels.ts";
import { type Element, element, hasClass, isElement, type Node, textIn } from "./tree.ts";

const isContent = (node: Node): boolean => typeof node !== "string" || node.trim() !== "";

/**
 * Removes the marker element that starts a blockquote or list item. Returns the marker and its parent, or [] if there
 * is none.
 */
function openingMarker(parent: Element, name: string): [Element, Element] | [] {
  const first = parent.children.find(isContent);
  const holder = isElement(first, "p", "h1", "h2") ? first : parent;
  const index = holder.children.findIndex(isContent);
  const marker = holder.children[index];
  if (!isElement(marker, name)) return [];
  holder.children.splice(0, index + 1);
  return [marker, holder];
}

/** Removes the first line from an element and returns its nodes. */
function takeLine({ children }: Element): Node[] {
  const end = children.findIndex((child) => isElement(child, "br") || isBlock(child));
  const line = children.splice(0, end < 0 ? Infinity : end);
  if (isElement(children[0], "br")) children.shift();
  return line;
}

/** Callout types that a popular CSS snippet displays as columns or plain boxes, without a title. */
export const LAYOUT_KINDS = ["multi-column", "blank", "blank-container"];

/**
 * Builds a callout. An empty `title` defaults to the callout's type, such as "Tip". If `title` is undefined, only a
 * collapsible callout gets one.
 */
function callout(kind: string, fold: string, title: Node[] | undefined, content: Node[]): Element {
  const attributes = { class: "callout", "data-callout": kind, ...(fold === "+" && { open: "" }) };
  const name = (LAYOUT_KINDS.includes(kind) || !title) && !fold ? [] : [kind.charAt(0).toUpperCase() + kind.slice(1)];
  const shownTitle = title?.some(isContent) ? title : name;
  return element(fold ? "details" : "div", attributes, [
    element(fold ? "summary" : "div", { class: "callout-title" }, shownTitle),
    ...content.filter((child) => !isElement(child, "p", "h1", "h2") || child.children.length > 0),
  ]);
}

/** Converts a blockquote such as `> [!tip]- Title` to a callout. A `-` or `+` makes it collapsible. */
export function asCallout(quote: Element): Element {
  const [marker, holder] = openingMarker(quote, "x-callout");
  if (!marker || !holder) return quote;
  const { kind = "", fold = "", level } = marker.attributes;
  const title = takeLine(holder);
  if (title.some((node) => isElement(node) && hasClass(node, UNTITLED)))
    return callout(kind, fold, undefined, quote.children);
  const { id } = holder.attributes;
  const heading =
    id === undefined ? level !== "0" && element(`h${level}`, {}, title) : element(holder.name, { id }, title);
  return callout(kind, fold, heading && title.some(isContent) ? [heading] : title, quote.children);
}

/** Converts a list item to a task. Only `x` checks the box; the stylesheet draws other statuses, such as `[/]`. */
export function asTask(item: Element): Element {
  const [marker, holder] = openingMarker(item, "x-task");
  if (!marker || !holder) return item;
  const { status = "" } = marker.attributes;
  const [text] = holder.children;
  if (typeof text === "string") holder.children[0] = text.trimStart();
  holder.children.unshift(element("input", { type: "checkbox", ...(status.toLowerCase() === "x" && { checked: "" }) }));
  return { ...item, attributes: { class: "task", "data-task": status } };
}

/**
 * Converts a site generator's `!!! kind "Title"`, `=== "Title"` tab or `: definition`, which micromark parsed as a list
 * item.
 */
export function asAdmonition(item: Element): Element {
  const [marker, holder] = openingMarker(item, "x-admonition");
  if (!marker || !holder) return item;
  if (marker.attributes.mark === ":") return element("dd", {}, item.children);
  const line = takeLine(holder).map(textIn).join("");
  const [, kind, rest = ""] = /^([\w-]*)\s*(.*)/.exec(line) ?? [];
  const quoted = /"(.*)"/.exec(rest)?.[1];
  return callout(kind?.toLowerCase() || "note", "", quoted === "" ? undefined : [quoted ?? rest], item.children);
}

/** Converts a `<select>` to an inert field that shows the chosen option, as a closed menu does. */
export function asChoice({ children }: Element): Element {
  const options = children.filter((child) => isElement(child)).filter((child) => hasClass(child, "option"));
  const chosen = options.find(({ attributes }) => "selected" in attributes) ?? options[0];
  return element("span", { class: "inert-input" }, chosen?.children ?? children);
}

/** Moves admonitions out of the list that micromark put them in, splitting the list around them. */
export function withoutAdmonitions(list: Element): Node[] {
  const nodes: Node[] = [];
  for (const child of list.children.filter(isContent)) {
    const last = nodes.at(-1);
    if (!isElement(child, "li")) nodes.push(child);
    else if (isElement(last, "ul")) last.children.push(child);
    else nodes.push(element("ul", list.attributes, [child]));
  }
  return nodes;
}

/** Moves the id from a heading's trailing marker element to the heading itself. */
export function withId(heading: Element): Element {
  const marker = heading.children.findLast((child) => isElement(child, "x-heading"));
  if (isElement(marker)) heading.attributes.id = marker.attributes.id ?? "";
  heading.children = heading.children.filter((child) => child !== marker);
  breakLines(heading, true);
  return heading;
}

const BLOCKS = [
  "blockquote",
  "dd",
  "details",
  "div",
  "figure",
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

/**
 * Turns newlines in a paragraph into `<br>`, as Obsidian does. With `isStrict`, only the newline after a callout title
 * is converted.
 */
export function breakLines(parent: Element, isStrict: boolean): void {
  const { children } = parent;
  const hasTitle = isElement(children[0], "x-callout", "x-admonition");
  let left = isStrict ? Number(hasTitle) : Infinity;
  parent.children = children.flatMap((child, index): Node[] => {
    if (typeof child !== "string") return [child];
    const [before, after] = [children[index - 1], children[index + 1]];
    // Newlines next to a block element only separate tags, so drop them.
    let text = before === undefined || isBlock(before) || isElement(before, "br") ? child.replace(/^\n+/, "") : child;
    if (after === undefined || isBlock(after)) text = text.trimEnd();
    return text
      .split("\n")
      .flatMap((line, at) => (at === 0 ? [line] : left-- > 0 ? [element("br", {}), line] : [`\n${line}`]));
  });
}

/** True if all header cells are empty. Many tables have a header row only because Markdown requires one. */
export const isEmptyHeader = (head: Element): boolean =>
  head.children.every(
    (row) => !isElement(row) || row.children.every((cell) => !isElement(cell) || cell.children.length === 0),
  );
