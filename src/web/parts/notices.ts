import { html } from "hono/html";
import { VoriError } from "../../common/errors.ts";
import { countOf } from "../../common/text.ts";
import type { Html } from "./markup.ts";

/** Shows an error that the reader can fix, such as a query with a syntax error. Any other error is thrown again. */
export function explanationOf(error: unknown): Html {
  if (!(error instanceof VoriError)) throw error;
  return html`<pre class="vori-error">${error.message}</pre>`;
}

/** The hints that the command line would print, folded below the content. */
export const hintList = (hints: string[]): Html | false =>
  hints.length > 0 &&
  html`<details class="vori-hints"><summary>${countOf(hints.length, "hint")} from vori</summary><ul>${hints.map(
    (hint) => html`<li>${hint}</li>`,
  )}</ul></details>`;
