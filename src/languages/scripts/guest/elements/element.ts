// A DOM element with the common browser members and those that Obsidian adds, such as `createEl`.
import type { SentNode } from "../../sandbox/dataview-messages.ts";
import { ask } from "../dataview/host.ts";
import { OutOfScope } from "../out-of-scope.ts";
import { ClassList, datasetOf, styleOf } from "./attributes.ts";
import { ShownBlock, TextNode, TreeNode } from "./node.ts";
import { isMatch, selectAll } from "./selectors.ts";

/** The options of Obsidian's `createEl`. Passing a string instead is short for `{ cls }`. */
export interface ElementOptions {
  cls?: string | string[];
  text?: unknown;
  attr?: Record<string, unknown>;
  parent?: Element;
  prepend?: boolean;
  title?: string;
  href?: string;
  type?: string;
  value?: string;
  placeholder?: string;
}

type Build = (element: Element) => void;

/** The tag name of a `DocumentFragment`. Inserting a fragment moves its children instead of the fragment itself. */
export const FRAGMENT = "#fragment";

function nodeOf(node: SentNode): TreeNode {
  if (typeof node === "string") return new TextNode(node);
  if ("block" in node) return new ShownBlock(node.block);
  const element = new Element(node.tag);
  for (const [name, value] of node.attributes) element.attributes.set(name, value);
  element.append(...node.children.map(nodeOf));
  return element;
}

const nodesIn = (html: unknown): TreeNode[] => ask("parseHtml", String(html ?? "")).map(nodeOf);

export function createEl(tag: string, given: ElementOptions | string = {}, build?: Build): Element {
  const { cls = [], text, attr = {}, parent, prepend, ...others } = typeof given === "string" ? { cls: given } : given;
  const element = new Element(tag);
  element.addClass(...[cls].flat());
  if (text !== undefined) element.setText(text);
  for (const [name, value] of Object.entries(others)) if (TEXT_ATTRIBUTES.includes(name)) element.setAttr(name, value);
  element.setAttrs(attr);
  parent?.insertBefore(element, prepend ? parent.firstChild : null);
  build?.(element);
  return element;
}

export class Element extends TreeNode {
  readonly localName: string;
  readonly attributes = new Map<string, string>();
  protected readonly nodes: TreeNode[] = [];

  constructor(tag: string) {
    super();
    this.localName = String(tag).toLowerCase();
  }

  sent(): SentNode {
    const tag = this.localName === FRAGMENT ? "span" : this.localName;
    return { tag, attributes: [...this.attributes], children: this.sentChildren() };
  }

  sentChildren(): SentNode[] {
    return this.childNodes.map((node) => node.sent());
  }

  get tagName(): string {
    return this.localName.toUpperCase();
  }

  // Child nodes.

  get childNodes(): TreeNode[] {
    return this.nodes;
  }

  get children(): Element[] {
    return this.childNodes.filter((node) => node instanceof Element);
  }

  get firstChild(): TreeNode | null {
    return this.childNodes[0] ?? null;
  }

  get lastChild(): TreeNode | null {
    return this.childNodes.at(-1) ?? null;
  }

  get firstElementChild(): Element | null {
    return this.children[0] ?? null;
  }

  get lastElementChild(): Element | null {
    return this.children.at(-1) ?? null;
  }

  contains(node: TreeNode | null): boolean {
    return node === this || (node !== null && this.contains(node.parentNode));
  }

  insertBefore(given: unknown, next: TreeNode | null): unknown {
    const node = given instanceof TreeNode ? given : new TextNode(String(given));
    if (node instanceof Element && node.contains(this)) throw new Error("an element cannot be put within itself");
    for (const each of node instanceof Element && node.localName === FRAGMENT ? [...node.nodes] : [node]) {
      each.remove();
      each.parentNode = this;
      const index = next ? this.nodes.indexOf(next) : -1;
      if (index < 0) this.nodes.push(each);
      else this.nodes.splice(index, 0, each);
    }
    return given;
  }

  removeChild(node: TreeNode): TreeNode {
    const index = this.nodes.lastIndexOf(node);
    if (index < 0) throw new Error("the node to remove is no child of this element");
    this.nodes.splice(index, 1);
    node.parentNode = null;
    return node;
  }

  appendChild(node: unknown): unknown {
    return this.insertBefore(node, null);
  }

  append(...nodes: unknown[]): void {
    for (const node of nodes) this.insertBefore(node, null);
  }

  prepend(...nodes: unknown[]): void {
    for (const node of nodes.reverse()) this.insertBefore(node, this.firstChild);
  }

  replaceChildren(...nodes: unknown[]): void {
    for (let last = this.lastChild; last; last = this.lastChild) this.removeChild(last);
    this.append(...nodes);
  }

  empty(): void {
    this.replaceChildren();
  }

  cloneNode(isDeep = false): TreeNode {
    return nodeOf({
      tag: this.localName,
      attributes: [...this.attributes],
      children: isDeep ? this.sentChildren() : [],
    });
  }

  createEl(tag: string, options: ElementOptions | string = {}, build?: Build): Element {
    return createEl(tag, { ...(typeof options === "string" ? { cls: options } : options), parent: this }, build);
  }

  createDiv(options?: ElementOptions | string, build?: Build): Element {
    return this.createEl("div", options, build);
  }

  createSpan(options?: ElementOptions | string, build?: Build): Element {
    return this.createEl("span", options, build);
  }

  createSvg(tag: string, options?: ElementOptions | string, build?: Build): Element {
    return this.createEl(tag, options, build);
  }

  createTHead(): Element {
    return this.createEl("thead");
  }

  createTBody(): Element {
    return this.createEl("tbody");
  }

  insertRow(): Element {
    return this.createEl("tr");
  }

  insertCell(): Element {
    return this.createEl("td");
  }

  // Text and HTML content.

  get textContent(): string {
    return this.childNodes.map(({ textContent }) => textContent).join("");
  }

  set textContent(text: unknown) {
    this.replaceChildren(text ?? "");
  }

  get innerText(): string {
    return this.textContent;
  }

  set innerText(text: unknown) {
    const lines = String(text ?? "").split("\n");
    this.replaceChildren(...lines.flatMap((line, index) => (index > 0 ? [new Element("br"), line] : [line])));
  }

  getText(): string {
    return this.textContent;
  }

  setText(text: unknown): void {
    this.textContent = text;
  }

  appendText(text: unknown): void {
    this.append(String(text));
  }

  get innerHTML(): string {
    return ask("html", this.sentChildren());
  }

  set innerHTML(html: unknown) {
    this.replaceChildren(...nodesIn(html));
  }

  get outerHTML(): string {
    return ask("html", [this.sent()]);
  }

  set outerHTML(html: unknown) {
    this.replaceWith(...nodesIn(html));
  }

  insertAdjacentElement(where: string, ...nodes: unknown[]): void {
    const methods = { beforebegin: "before", afterbegin: "prepend", beforeend: "append", afterend: "after" } as const;
    const [, method] = Object.entries(methods).find(([name]) => name === where.toLowerCase()) ?? [];
    if (!method) throw new SyntaxError(`"${where}" is none of ${Object.keys(methods).join(", ")}`);
    this[method](...nodes);
  }

  insertAdjacentHTML(where: string, html: unknown): void {
    this.insertAdjacentElement(where, ...nodesIn(html));
  }

  // Attributes, styles and classes.

  getAttribute(name: string): string | null {
    return this.attributes.get(name) ?? null;
  }

  hasAttribute(name: string): boolean {
    return this.attributes.has(name);
  }

  setAttribute(name: string, value: unknown): void {
    this.attributes.set(String(name), String(value));
  }

  removeAttribute(name: string): void {
    this.attributes.delete(name);
  }

  getAttr(name: string): string | null {
    return this.getAttribute(name);
  }

  setAttr(name: string, value: unknown): void {
    if (value === null || value === undefined) this.removeAttribute(name);
    else this.setAttribute(name, value);
  }

  setAttrs(attributes: Record<string, unknown>): void {
    for (const [name, value] of Object.entries(attributes)) this.setAttr(name, value);
  }

  get style(): Record<string, unknown> {
    return styleOf(this.attributes);
  }

  set style(text: unknown) {
    this.style.cssText = text;
  }

  setCssStyles(styles: object): void {
    Object.assign(this.style, styles);
  }

  setCssProps(styles: object): void {
    Object.assign(this.style, styles);
  }

  hide(): void {
    this.style.display = "none";
  }

  show(): void {
    this.style.display = "";
  }

  get dataset(): object {
    return datasetOf(this.attributes);
  }

  get classList(): ClassList {
    return new ClassList(this.attributes);
  }

  addClass(...names: string[]): void {
    this.classList.add(...names);
  }

  addClasses(names: string[]): void {
    this.classList.add(...names);
  }

  removeClass(...names: string[]): void {
    this.classList.remove(...names);
  }

  toggleClass(name: string, isOn: boolean): void {
    this.classList.toggle(name, isOn);
  }

  hasClass(name: string): boolean {
    return this.classList.contains(name);
  }

  // Queries by CSS selector.

  querySelectorAll(selector: string): Element[] {
    return selectAll(selector, this);
  }

  querySelector(selector: string): Element | null {
    return this.querySelectorAll(selector)[0] ?? null;
  }

  getElementsByTagName(name: string): Element[] {
    return this.querySelectorAll(name);
  }

  getElementsByClassName(name: string): Element[] {
    return this.querySelectorAll(`.${name}`);
  }

  matches(selector: string): boolean {
    return isMatch(selector, this);
  }

  closest(selector: string): Element | null {
    return this.matches(selector) ? this : (this.parentNode?.closest(selector) ?? null);
  }

  getContext(): never {
    throw new OutOfScope("draws on a canvas");
  }
}

/** Element properties that mirror a string attribute, as `colSpan` mirrors `colspan`. */
const TEXT_ATTRIBUTES =
  "id className title href src alt type value placeholder name target rel width height min max colSpan rowSpan".split(
    " ",
  );
/** Element properties that mirror a boolean attribute: true if the attribute is present. */
const FLAG_ATTRIBUTES = ["checked", "disabled", "hidden", "open", "selected"];
/** Event and focus methods, which are no-ops because the sandbox has no user input. */
const EVENT_METHODS = ["addEventListener", "removeEventListener", "onClickEvent", "on", "off", "focus", "blur"];

for (const property of TEXT_ATTRIBUTES) {
  const name = property === "className" ? "class" : property.toLowerCase();
  Object.defineProperty(Element.prototype, property, {
    get(this: Element) {
      return this.getAttribute(name) ?? "";
    },
    set(this: Element, value: unknown) {
      this.setAttribute(name, value);
    },
  });
}
for (const name of FLAG_ATTRIBUTES)
  Object.defineProperty(Element.prototype, name, {
    get(this: Element) {
      return this.hasAttribute(name);
    },
    set(this: Element, isOn: unknown) {
      this.setAttr(name, isOn ? "" : null);
    },
  });
for (const name of EVENT_METHODS) Object.defineProperty(Element.prototype, name, { value() {}, writable: true });
