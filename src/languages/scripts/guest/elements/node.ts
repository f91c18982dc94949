// The nodes of a minimal DOM: enough for scripts to build HTML, with no layout or drawing.
import type { SentNode } from "../../sandbox/dataview-messages.ts";
import { ask } from "../dataview/host.ts";
import type { Element } from "./element.ts";
import { MISSING_MEMBERS } from "./missing-members.ts";

export abstract class TreeNode {
  parentNode: Element | null = null;

  abstract get textContent(): string;

  abstract sent(): SentNode;

  /** Returns what this node contributes to the script's output. */
  output(): SentNode[] {
    return [this.sent()];
  }

  /** Returns what this node contributes to its parent's `innerHTML`. */
  markup(): SentNode[] {
    return this.output();
  }

  get nodeType(): number {
    return 3;
  }

  get nodeName(): string {
    return "#text";
  }

  get ownerDocument(): unknown {
    return Reflect.get(globalThis, "document");
  }

  get isConnected(): boolean {
    return this.nodeName === "BODY" || (this.parentNode?.isConnected ?? false);
  }

  get previousSibling(): TreeNode | null {
    const siblings = this.parentNode?.childNodes ?? [];
    return siblings[siblings.indexOf(this) - 1] ?? null;
  }

  get parentElement(): Element | null {
    return this.parentNode;
  }

  get nextSibling(): TreeNode | null {
    const siblings = this.parentNode?.childNodes ?? [];
    return siblings[siblings.indexOf(this) + 1] ?? null;
  }

  remove(): void {
    this.parentNode?.removeChild(this);
  }

  detach(): void {
    this.remove();
  }

  before(...nodes: unknown[]): void {
    for (const node of nodes) this.parentNode?.insertBefore(node, this);
  }

  after(...nodes: unknown[]): void {
    const next = this.nextSibling;
    for (const node of nodes) this.parentNode?.insertBefore(node, next);
  }

  replaceWith(...nodes: unknown[]): void {
    this.before(...nodes);
    this.remove();
  }
}

Object.setPrototypeOf(TreeNode.prototype, MISSING_MEMBERS);

export class TextNode extends TreeNode {
  constructor(public data: string) {
    super();
  }

  get textContent(): string {
    return this.data;
  }

  set textContent(text: unknown) {
    this.data = String(text);
  }

  get nodeValue(): string {
    return this.data;
  }

  set nodeValue(text: unknown) {
    this.textContent = text;
  }

  sent(): SentNode {
    return this.data;
  }
}

/** The text between the HTML tags of a value that a script has shown. It is output as Markdown. */
export class MarkdownNode extends TextNode {
  override sent(): SentNode {
    return { markdown: this.data };
  }
}

/** A reference to an output block (a value, list or table) whose content is stored on the host. */
export class ShownBlock extends TreeNode {
  constructor(readonly block: number) {
    super();
  }

  get textContent(): string {
    return ask("blockText", this.block);
  }

  sent(): SentNode {
    return { block: this.block };
  }
}
