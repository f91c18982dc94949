// The members of `<table>`, its sections and its rows.
import { addAccessors, addMembers } from "../globals.ts";
import { Element } from "./element.ts";

const childrenNamed = ({ children }: Element, ...tags: string[]): Element[] =>
  children.filter(({ localName }) => tags.includes(localName));

const cellsOf = (row: Element): Element[] => childrenNamed(row, "td", "th");

const rowsOf = (table: Element): Element[] =>
  [["thead"], ["tbody", "tr"], ["tfoot"]]
    .flatMap((tags) => childrenNamed(table, ...tags))
    .flatMap((part) => (part.localName === "tr" ? part : childrenNamed(part, "tr")));

/**
 * Creates a `tag` element and inserts it at `index` among `siblings`, or after them if `index` is -1. If there are no
 * siblings, it is appended to `parent()`.
 */
function insertAt(siblings: Element[], index: number, tag: string, parent: () => Element): Element {
  if (index < -1 || index > siblings.length) throw new RangeError(`there is no place ${index} for a new <${tag}>`);
  const element = new Element(tag);
  const next = siblings[index];
  if (next) next.before(element);
  else (siblings.at(-1)?.parentNode ?? parent()).append(element);
  return element;
}

addMembers(Element.prototype, {
  createTHead(this: Element) {
    return childrenNamed(this, "thead")[0] ?? this.createEl("thead", { prepend: true });
  },
  createTBody(this: Element) {
    return this.createEl("tbody");
  },
  createTFoot(this: Element) {
    return childrenNamed(this, "tfoot")[0] ?? this.createEl("tfoot");
  },
  insertRow(this: Element, index = -1) {
    const body = (): Element => childrenNamed(this, "tbody").at(-1) ?? this.createEl("tbody");
    return insertAt(rowsOf(this), index, "tr", this.localName === "table" ? body : () => this);
  },
  insertCell(this: Element, index = -1) {
    return insertAt(cellsOf(this), index, "td", () => this);
  },
  deleteRow(this: Element, index: number) {
    rowsOf(this).at(index)?.remove();
  },
  deleteCell(this: Element, index: number) {
    cellsOf(this).at(index)?.remove();
  },
});

addAccessors(Element.prototype, {
  // A `<textarea>` has `rows` too, as an attribute.
  rows: [
    (element) => (element.localName === "textarea" ? Number(element.getAttribute("rows") ?? 2) : rowsOf(element)),
    (element, count) => element.setAttribute("rows", count),
  ],
  cells: [cellsOf],
  tBodies: [(table) => childrenNamed(table, "tbody")],
  tHead: [(table) => childrenNamed(table, "thead")[0] ?? null],
  tFoot: [(table) => childrenNamed(table, "tfoot")[0] ?? null],
});
