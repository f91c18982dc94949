// Merges adjacent collapsed blocks (`fences/folded.ts`), so that a row of buttons gets one notice instead of one each.
import { groupBy } from "../../common/collections.ts";
import { type Element, element, hasClass, isElement, type Node, textIn } from "./tree.ts";

const isFolded = (node: Node | undefined): node is Element =>
  isElement(node, "details", "p") && hasClass(node, "folded") && isElement(lineOf(node)?.children.at(-2), "code");

/**
 * Returns the element with a collapsed block's notice: the `<summary>` on a page, or the block itself on a terminal.
 * Its last two children are the language's name and the reason.
 */
const lineOf = (block: Element): Element | undefined =>
  block.name === "p" ? block : block.children.find((child) => isElement(child, "summary"));

function joined(blocks: Element[]): Element {
  const lines = blocks.map((block) => (lineOf(block)?.children ?? []).slice(-2).map(textIn));
  const line = [...groupBy(lines, ([, reason = ""]) => reason)].flatMap(([reason, same], index): Node[] => [
    index > 0 ? "; " : "",
    ...[...groupBy(same, ([name = ""]) => name)].flatMap(([name, { length }], at): Node[] => [
      at > 0 ? ", " : "",
      element("code", {}, [name]),
      length > 1 ? ` ×${length}` : "",
    ]),
    same.length > 1 ? reason.replace("block", "blocks").replace(" was ", " were ") : reason,
  ]);
  if (blocks[0]?.name === "p") return element("p", { class: "folded" }, ["▸ ", ...line]);
  const sources = blocks.flatMap(({ children }) => children.filter((child) => !isElement(child, "summary")));
  return element("details", { class: "folded" }, [element("summary", {}, line), ...sources]);
}

export function joinFoldedBlocks(parent: Element): void {
  if (!parent.children.some(isFolded)) return;
  const runs: (Node | Element[])[] = [];
  for (const child of parent.children) {
    const last = runs.at(-1);
    if (!Array.isArray(last)) runs.push(isFolded(child) ? [child] : child);
    else if (isFolded(child)) last.push(child);
    else if (typeof child !== "string" || child.trim() !== "") runs.push(child);
  }
  parent.children = runs.map((run) => (Array.isArray(run) ? joined(run) : run));
}
