// Highlights the code blocks of a page.
import type { HLJSApi } from "highlight.js";
import { safeLines } from "../../output/safe-text.ts";
import { type Element, textIn } from "./tree.ts";

/** Limits on what one page highlights. Some grammars take quadratic time on a long line or block. */
const MAX_PAGE_CHARACTERS = 200_000;
const MAX_BLOCK_CHARACTERS = 20_000;
const MAX_LINE_CHARACTERS = 1000;

/** Maps language names that highlight.js does not know to the closest grammar. */
const GRAMMARS = new Map([
  ["vue", "xml"],
  ["svelte", "xml"],
  ["json5", "json"],
]);
/** Common languages that are never highlighted. Listing them avoids loading highlight.js. */
const PLAIN = ["base", "dataview", "dataviewjs", "mermaid", "plaintext", "query", "tasks", "text", "txt"];

export class Highlighter {
  private room = MAX_PAGE_CHARACTERS;

  /**
   * Highlights a `<code class="language-…">` element. The result can bypass the sanitizer, since highlight.js escapes
   * the text.
   */
  highlight(code: Element): void {
    const written = /^language-([\w+#-]+)$/.exec(code.attributes.class ?? "")?.[1];
    if (written === undefined || PLAIN.includes(written)) return;
    const text = textIn(code);
    if (text.length > Math.min(this.room, MAX_BLOCK_CHARACTERS)) return;
    if (text.split("\n").some(({ length }) => length > MAX_LINE_CHARACTERS)) return;
    const hljs: HLJSApi = require("highlight.js/lib/common");
    const language = GRAMMARS.get(written) ?? written;
    if (!hljs.getLanguage(language)) return;
    this.room -= text.length;
    const { value } = hljs.highlight(safeLines(text), { language, ignoreIllegals: true });
    code.safeHtml = `<code class="language-${written}">${value}</code>`;
  }
}
