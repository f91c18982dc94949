// The `document` global and Obsidian's `createEl` helpers. The document contains only the script's own output.
import { rejectUnknownMembers } from "../out-of-scope.ts";
import { styleOf } from "./attributes.ts";
import { Option } from "./controls.ts";
import { createEl, Element, type ElementOptions, FRAGMENT } from "./element.ts";
import { Event } from "./events.ts";
import { TextNode, TreeNode } from "./node.ts";
import "./tables.ts";

const ignore = (): void => {};

/** An observer of changes, sizes or visibility. It never calls back. */
class Observer {
  observe = ignore;
  unobserve = ignore;
  disconnect = ignore;
  takeRecords = (): never[] => [];
}

/**
 * There are no style sheets, so the result has only the element's inline style and the CSS variables of its ancestors.
 */
function getComputedStyle(element: Element): object {
  const style = element.getAttribute("style") ?? "";
  let inherited = "";
  for (let above = element.parentNode; above; above = above.parentNode)
    inherited = `${
      above
        .getAttribute("style")
        ?.match(/--[\w-]+\s*:[^;]*/g)
        ?.join(";") ?? ""
    };${inherited}`;
  return styleOf(new Map([["style", inherited + style]]));
}

export function documentGlobals(root: Element): object {
  // Scripts may append to `head` and `body`, but only the content of `root` is output.
  const [head, body] = [new Element("head"), new Element("body")];
  body.append(root);
  const windowEvents = { addEventListener: ignore, removeEventListener: ignore, dispatchEvent: () => true };
  const members = {
    head,
    body,
    documentElement: body,
    createElement: (tag: string) => new Element(tag),
    createElementNS: (_namespace: string, tag: string) => new Element(tag),
    createTextNode: (text: unknown) => new TextNode(String(text)),
    createDocumentFragment: () => new Element(FRAGMENT),
    querySelector: (selector: string) =>
      [head, body].find(({ localName }) => localName === selector) ?? root.querySelector(selector),
    querySelectorAll: (selector: string) => root.querySelectorAll(selector),
    getElementById: (id: string) =>
      root.querySelectorAll("[id]").find((each) => each.getAttribute("id") === id) ?? null,
    getElementsByClassName: (name: string) => root.getElementsByClassName(name),
    getElementsByTagName: (name: string) => root.getElementsByTagName(name),
    contains: (node: TreeNode | null) => body.contains(node),
    readyState: "complete",
    hidden: false,
    activeElement: body,
    ...windowEvents,
  };
  const document = rejectUnknownMembers(members, (name) => `works with the app's window (document.${name})`);
  return {
    document,
    activeDocument: document,
    HTMLElement: Element,
    Element,
    Node: Object.assign(TreeNode, { ELEMENT_NODE: 1, TEXT_NODE: 3 }),
    Option,
    Event,
    CustomEvent: Event,
    KeyboardEvent: Event,
    MouseEvent: Event,
    IntersectionObserver: Observer,
    MutationObserver: Observer,
    ResizeObserver: Observer,
    getComputedStyle,
    matchMedia: (media: string) => ({ media, matches: false, addListener: ignore, ...windowEvents }),
    ...windowEvents,
    createEl,
    createDiv: (options?: ElementOptions) => createEl("div", options),
    createSpan: (options?: ElementOptions) => createEl("span", options),
    createFragment: members.createDocumentFragment,
  };
}
