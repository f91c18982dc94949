// Finds elements by CSS selector. The css-select library is loaded on first use.
import type { Options } from "css-select";
import { lazyLibrary } from "../host.ts";
import { Element } from "./element.ts";
import type { TreeNode } from "./node.ts";

const library = lazyLibrary<typeof import("css-select")>("selectors");

const OPTIONS: Options<TreeNode, Element> = {
  relativeSelector: false,
  adapter: {
    isTag: (node) => node instanceof Element,
    getName: ({ localName }) => localName,
    getAttributeValue: ({ attributes }, name) => attributes.get(name),
    hasAttrib: ({ attributes }, name) => attributes.has(name),
    getChildren: (node) => (node instanceof Element ? node.childNodes : []),
    getParent: ({ parentNode }) => parentNode,
    getSiblings: (node) => node.parentNode?.childNodes ?? [node],
    getText: ({ textContent }) => textContent,
    removeSubsets: (nodes) => nodes,
  },
};

export const selectAll = (selector: string, within: Element): Element[] =>
  library().selectAll<TreeNode, Element>(selector, within, OPTIONS);

export const isMatch = (selector: string, element: Element): boolean => library().is(element, selector, OPTIONS);
