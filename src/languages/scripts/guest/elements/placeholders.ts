// Placeholder elements for a table or list whose real content is on the host. Scripts often query one afterwards, to
// hide the count in its header or style its cells. They find empty elements in Dataview's layout, and changes to those
// are not output.
import type { SentNode } from "../../sandbox/dataview-messages.ts";
import { askCommon } from "../host.ts";
import { Element } from "./element.ts";
import type { TreeNode } from "./node.ts";

class Placeholder extends Element {
  /** `fill` creates the children lazily, on first access. */
  constructor(
    tag: string,
    classes: string,
    private fill: (() => Placeholder[]) | undefined,
    private readonly block?: number,
  ) {
    super(tag);
    this.addClass(classes);
  }

  override get childNodes(): TreeNode[] {
    const children = this.fill?.() ?? [];
    this.fill = undefined;
    for (const child of children) super.insertBefore(child, null);
    return this.nodes;
  }

  override insertBefore(node: unknown, next: TreeNode | null): unknown {
    askCommon("hint", "The script adds to a table or list after showing it. It is shown as it was first given.");
    return super.insertBefore(node, next);
  }

  override sent(): SentNode {
    return this.block === undefined ? super.sent() : { block: this.block };
  }
}

const placeholders = (count: number, tag: string, classes = "", fill?: () => Placeholder[]): Placeholder[] =>
  Array.from({ length: count }, () => new Placeholder(tag, classes, fill));

export const listElement = (block: number, items: number): Element =>
  new Placeholder("ul", "dataview list-view-ul", () => placeholders(items, "li"), block);

export function tableElement(block: number, columns: number, rows: number): Element {
  const title = (): Placeholder[] => [...placeholders(1, "span"), ...placeholders(1, "span", "dataview small-text")];
  const head = (): Placeholder[] =>
    placeholders(1, "tr", "table-view-tr-header", () => placeholders(columns, "th", "table-view-th", title));
  const body = (): Placeholder[] => placeholders(rows, "tr", "", () => placeholders(columns, "td"));
  const parts = (): Placeholder[] => [
    new Placeholder("thead", "table-view-thead", head),
    new Placeholder("tbody", "table-view-tbody", body),
  ];
  return new Placeholder("table", "dataview table-view-table", parts, block);
}
