// Updates the page to a newer rendering of it. A block whose markup has not changed stays as it is, with its drawing,
// its selection or its playing video.
import { GRAPH_DATA_EVENT } from "../../common/web-shape.ts";

/** The elements whose children are compared one by one. Any other element is kept or replaced whole. */
const CONTAINER = "[data-region], [data-region] > .note-body, [data-region] > .note-body > article";

/** The markup of each block as the server sent it, before scripts changed it. */
const markups = new WeakMap<Node, string>();

const isContainer = (node: Node): node is Element => node instanceof Element && node.matches(CONTAINER);

function markupOf(node: Node): string {
  if (isContainer(node)) return `<${node.tagName} ${node.className}>`;
  return node instanceof Element ? node.outerHTML : `text ${node.textContent}`;
}

/** Records the blocks of a page. Call it before any script changes them. */
export function rememberMarkup(page = document): void {
  for (const container of page.querySelectorAll(CONTAINER))
    for (const child of container.childNodes) markups.set(child, markupOf(child));
}

function patchChildren(old: Element, fresh: Element): void {
  const unused = new Map<string | undefined, ChildNode[]>();
  for (const child of [...old.childNodes].reverse()) {
    const markup = markups.get(child);
    if (!unused.get(markup)?.push(child)) unused.set(markup, [child]);
  }
  const wanted = [...fresh.childNodes].map((child) => {
    // Blank text between blocks is not kept, since matching it would force the blocks around it to move.
    const same = child instanceof Element ? unused.get(markups.get(child))?.pop() : undefined;
    if (same && isContainer(same) && child instanceof Element) patchChildren(same, child);
    return same ?? child;
  });
  for (const child of [...unused.values()].flat()) child.remove();
  let next = old.firstChild;
  for (const child of wanted) {
    if (child === next) next = child.nextSibling;
    else old.insertBefore(child, next);
  }
}

export function patchPage(fresh: Document): void {
  const graphData = (): string | undefined => document.querySelector("script#data")?.textContent;
  const before = graphData();
  rememberMarkup(fresh);
  document.title = fresh.title;
  for (const name of ["tree", "main", "below", "beside"]) {
    const [old, region] = [document, fresh].map((page) => page.querySelector(`[data-region=${name}]`));
    if (old && region) patchChildren(old, region);
  }
  const [frame, freshFrame] = [document, fresh].map((page) => page.querySelector("[data-width]"));
  frame?.setAttribute("data-width", freshFrame?.getAttribute("data-width") ?? "");
  if (graphData() !== undefined && graphData() !== before) dispatchEvent(new Event(GRAPH_DATA_EVENT));
}
