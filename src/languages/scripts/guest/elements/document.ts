// The `document` global and Obsidian's `createEl` helpers. The document contains only the script's own output.
import { rejectUnknownMembers } from "../out-of-scope.ts";
import { createEl, Element, type ElementOptions, FRAGMENT } from "./element.ts";
import { TextNode } from "./node.ts";

export function documentGlobals(root: Element): object {
  // Scripts may append to `head` and `body`, but only the content of `root` is output.
  const [head, body] = [new Element("head"), new Element("body")];
  body.append(root);
  const members = {
    head,
    body,
    documentElement: body,
    createElement: (tag: string) => new Element(tag),
    createElementNS: (_namespace: string, tag: string) => new Element(tag),
    createTextNode: (text: unknown) => new TextNode(String(text)),
    createDocumentFragment: () => new Element(FRAGMENT),
    querySelector: (selector: string) => root.querySelector(selector),
    querySelectorAll: (selector: string) => root.querySelectorAll(selector),
    getElementById: (id: string) =>
      root.querySelectorAll("[id]").find((each) => each.getAttribute("id") === id) ?? null,
    addEventListener() {},
  };
  const document = rejectUnknownMembers(members, (name) => `works with the app's window (document.${name})`);
  return {
    document,
    activeDocument: document,
    HTMLElement: Element,
    addEventListener() {},
    createEl,
    createDiv: (options?: ElementOptions) => createEl("div", options),
    createSpan: (options?: ElementOptions) => createEl("span", options),
    createFragment: members.createDocumentFragment,
  };
}
