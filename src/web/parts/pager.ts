import { html } from "hono/html";
import { withParameter } from "../addresses.ts";
import type { Html } from "./markup.ts";

/** Picks the rows of the page that `?page=` names, and renders the links to its neighbours. */
export function paginate<Row>(url: URL, all: Row[], size: number): { rows: Row[]; pager: Html | false } {
  const last = Math.max(1, Math.ceil(all.length / size));
  const page = Math.min(last, Math.max(1, Math.floor(Number(url.searchParams.get("page"))) || 1));
  const link = (to: number, label: string): Html =>
    to < 1 || to > last ? html`<span></span>` : html`<a href="${withParameter(url, "page", to)}">${label}</a>`;
  return {
    rows: all.slice((page - 1) * size, page * size),
    pager:
      last > 1 &&
      html`<nav class="vori-pager" aria-label="Pages">${link(page - 1, "← Previous")}<span>Page ${page} of ${last}</span>${link(page + 1, "Next →")}</nav>`,
  };
}
