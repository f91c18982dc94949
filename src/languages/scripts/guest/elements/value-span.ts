import type { SentNode } from "../../sandbox/dataview-messages.ts";
import { ask } from "../dataview/host.ts";
import { Element, nodeOf } from "./element.ts";
import { ShownBlock, type TreeNode } from "./node.ts";

/**
 * The `<span>` into which Dataview renders the value of `dv.el`. If the value is a string with HTML, that is parsed
 * when a script first accesses the span's children. Unless the script changes them, the original value is output.
 */
export class ValueSpan extends Element {
  #isFilled = false;
  /** The children right after parsing, as JSON, to detect whether the script has changed them. */
  #parsed: string | undefined;
  readonly #block: number;
  readonly #value: unknown;

  constructor(block: number, value: unknown) {
    super("span");
    this.#block = block;
    this.#value = value;
  }

  #fill(): void {
    if (this.#isFilled) return;
    this.#isFilled = true;
    const text = this.#value;
    const parsed = typeof text === "string" && text.includes("<") ? ask("parseHtmlInMarkdown", text) : null;
    this.append(...(parsed?.map(nodeOf) ?? [new ShownBlock(this.#block)]));
    if (parsed) this.#parsed = JSON.stringify(super.sentChildren());
  }

  override get childNodes(): TreeNode[] {
    this.#fill();
    return this.nodes;
  }

  override insertBefore(node: unknown, next: TreeNode | null): unknown {
    this.#fill();
    return super.insertBefore(node, next);
  }

  override sentChildren(): SentNode[] {
    const children = this.#isFilled ? super.sentChildren() : undefined;
    return children && !(this.#parsed && JSON.stringify(children) === this.#parsed)
      ? children
      : [{ block: this.#block }];
  }

  /**
   * In `innerHTML`, a string value appears as itself instead of as a block reference, so that a script can read and
   * edit it.
   */
  protected override markupOfChildren(): SentNode[] {
    const text = this.#value;
    const isOwn = (node: SentNode): boolean =>
      typeof node === "object" && "block" in node && node.block === this.#block;
    return super
      .markupOfChildren()
      .map((node) => (typeof text === "string" && isOwn(node) ? { markdown: text } : node));
  }

  override markup(): SentNode[] {
    return this.markupOfSelf();
  }

  /** Without attributes, the span itself adds nothing to the output. */
  override output(): SentNode[] {
    return this.hasAttributes() ? super.output() : this.sentChildren();
  }
}
