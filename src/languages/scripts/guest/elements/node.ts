// The tree that a script builds. It is as much of a browser's DOM as scripts use to make HTML, and it is never drawn.
import type { SentNode } from "../../sandbox/dataview-messages.ts";
import { ask } from "../dataview/host.ts";
import type { Element } from "./element.ts";

export abstract class TreeNode {
  parentNode: Element | null = null;

  abstract get textContent(): string;

  abstract sent(): SentNode;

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

  sent(): SentNode {
    return this.data;
  }
}

/** The place of a value, a list or a table that the host holds. */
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
