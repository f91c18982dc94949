// Shows why a query, script or embed failed, in its place on a page.
import { QueryError, type VoriError } from "../common/errors.ts";
import { excerpt } from "../common/text.ts";
import type { Slot } from "./place.ts";
import { type ScannedText, withoutPrefix } from "./scanned-text.ts";

/**
 * Escapes punctuation and newlines as character references, so that the text stays on one line and is not parsed as
 * HTML or Markdown.
 */
const literal = (text: string): string => text.replace(/[\n!-/:-@[-`{-~]/g, (mark) => `&#${mark.charCodeAt(0)};`);

/**
 * Returns the HTML that replaces a failed query or embed: the error and its source. A multi-line source is collapsed.
 */
export function explainedFailure({ text }: ScannedText, slot: Slot, error: VoriError): string {
  const written = withoutPrefix(text.slice(slot.start, slot.end), slot.prefix).trim();
  if (!written.includes("\n"))
    return `<span class="failure"><code>${literal(excerpt(written.replace(/^`+|`+$/g, ""), 40))}</code> ${literal(error.brief)}</span>`;
  // A syntax error's message marks the position with a caret, which needs a fixed-width font.
  const name = error instanceof QueryError || error.message.includes("\n") ? "pre" : "p";
  const source = `<details><summary>Source</summary><pre>${literal(written)}</pre></details>`;
  return `<div class="failure"><${name}>${literal(error.message)}</${name}>${source}</div>`;
}
