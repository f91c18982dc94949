import { html } from "hono/html";
import { encodeAddress } from "../../render/links.ts";
import type { Heading } from "./article.ts";
import type { Html } from "./markup.ts";

export function outline(headings: Heading[]): Html | false {
  const top = headings.reduce((least, { level }) => Math.min(least, level), 6);
  const items = headings.map(
    ({ id, level, text }) => html`<li style="--depth: ${level - top}"><a href="#${encodeAddress(id)}">${text}</a></li>`,
  );
  return (
    headings.length > 0 &&
    html`<nav class="vori-outline" data-outline aria-label="Outline"><h2 class="vori-label">On this page</h2><ol>${items}</ol></nav>`
  );
}
