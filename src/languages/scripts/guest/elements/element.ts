// A DOM element with the common browser members and those that Obsidian adds, such as `createEl`.
import type { SentNode } from "../../sandbox/dataview-messages.ts";
import { ask } from "../dataview/host.ts";
import { addAccessors } from "../globals.ts";
import { OutOfScope } from "../out-of-scope.ts";
import { ClassList, datasetOf, styleOf } from "./attributes.ts";
import { measure } from "./missing-members.ts";
import { MarkdownNode, ShownBlock, TextNode, TreeNode } from "./node.ts";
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

export function nodeOf(node: SentNode): TreeNode {
  if (typeof node === "string") return new TextNode(node);
  if ("block" in node) return new ShownBlock(node.block);
  if ("markdown" in node) return new MarkdownNode(node.markdown);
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
  for (const [name, value] of Object.entries(others))
    if (name === "value" || TEXT_PROPERTIES.includes(name)) element.setAttr(name, value);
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
    return this.childNodes.flatMap((node) => node.output());
  }

  protected markupOfChildren(): SentNode[] {
    return this.childNodes.flatMap((node) => node.markup());
  }

  protected markupOfSelf(): SentNode[] {
    const sent = this.sent();
    return [typeof sent === "object" && "tag" in sent ? { ...sent, children: this.markupOfChildren() } : sent];
  }

  get tagName(): string {
    return this.localName.toUpperCase();
  }

  override get nodeName(): string {
    return this.tagName;
  }

  override get nodeType(): number {
    return this.localName === FRAGMENT ? 11 : 1;
  }

  get nextElementSibling(): Element | null {
    const siblings = this.parentNode?.children ?? [];
    return siblings[siblings.indexOf(this) + 1] ?? null;
  }

  get previousElementSibling(): Element | null {
    const siblings = this.parentNode?.children ?? [];
    return siblings[siblings.indexOf(this) - 1] ?? null;
  }

  // Child nodes.

  get childElementCount(): number {
    return this.children.length;
  }

  hasChildNodes(): boolean {
    return this.childNodes.length > 0;
  }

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

  replaceChild(node: unknown, old: TreeNode): TreeNode {
    this.insertBefore(node, old);
    return this.removeChild(old);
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
    return ask("html", this.markupOfChildren());
  }

  set innerHTML(html: unknown) {
    this.replaceChildren(...nodesIn(html));
  }

  get outerHTML(): string {
    return ask("html", this.markupOfSelf());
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

  insertAdjacentText(where: string, text: unknown): void {
    this.insertAdjacentElement(where, String(text));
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

  setAttributeNS(_namespace: unknown, name: string, value: unknown): void {
    this.setAttribute(name, value);
  }

  toggleAttribute(name: string, isOn = !this.hasAttribute(name)): boolean {
    this.setAttr(name, isOn ? "" : null);
    return isOn;
  }

  getAttributeNames(): string[] {
    return [...this.attributes.keys()];
  }

  hasAttributes(): boolean {
    return this.attributes.size > 0;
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

  toggle(isShown: boolean): void {
    this[isShown ? "show" : "hide"]();
  }

  toggleVisibility(isVisible: boolean): void {
    this.style.visibility = isVisible ? "" : "hidden";
  }

  isShown(): boolean {
    return this.style.display !== "none" && (this.parentNode?.isShown() ?? this.isConnected);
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

  removeClasses(names: string[]): void {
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

  find(selector: string): Element | null {
    return this.querySelector(selector);
  }

  findAll(selector: string): Element[] {
    return this.querySelectorAll(selector);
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

  getBoundingClientRect(): object {
    const size = measure("getBoundingClientRect");
    return { x: 0, y: 0, top: 0, left: 0, right: size, bottom: size, width: size, height: size };
  }

  getContext(): never {
    throw new OutOfScope("draws on a canvas");
  }
}

/** Element properties that mirror a string attribute, as `colSpan` mirrors `colspan`. */
const TEXT_PROPERTIES = (
  "id className title href src alt type placeholder name target rel width height min max step colSpan rowSpan cols " +
  "htmlFor label lang dir role ariaLabel tabIndex maxLength contentEditable download align"
).split(" ");
const ATTRIBUTE_NAMES: Record<string, string> = { className: "class", htmlFor: "for", ariaLabel: "aria-label" };
/** Element properties that mirror a boolean attribute: true if the attribute is present. */
const FLAG_PROPERTIES = "checked disabled hidden open selected multiple readOnly required controls";

for (const property of TEXT_PROPERTIES) {
  const name = ATTRIBUTE_NAMES[property] ?? property.toLowerCase();
  addAccessors(Element.prototype, {
    [property]: [(element) => element.getAttribute(name) ?? "", (element, text) => element.setAttribute(name, text)],
  });
}
for (const property of FLAG_PROPERTIES.split(" ")) {
  const name = property.toLowerCase();
  addAccessors(Element.prototype, {
    [property]: [(element) => element.hasAttribute(name), (element, isOn) => element.toggleAttribute(name, !!isOn)],
  });
}
