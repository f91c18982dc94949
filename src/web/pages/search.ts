import { html } from "hono/html";
import { countOf } from "../../common/text.ts";
import { previewOf } from "../../languages/search/preview.ts";
import { markersFor } from "../../output/views/lines.ts";
import search from "../../questions/search.ts";
import { withParameter } from "../addresses.ts";
import { excerpt } from "../parts/excerpt.ts";
import { fileHeading } from "../parts/files.ts";
import { icon } from "../parts/icons.ts";
import type { Html } from "../parts/markup.ts";
import { explanationOf } from "../parts/notices.ts";
import { paginate } from "../parts/pager.ts";
import { listed, type Page, type Visit } from "../visit.ts";

const PAGE_SIZE = 25;
const MAX_LINES = 3;

const SYNTAX = html`<dl class="vori-syntax">
<dt><code>slugs beer</code></dt><dd>Both words</dd>
<dt><code>"deep watering"</code></dt><dd>The exact phrase</dd>
<dt><code>slugs OR aphids</code></dt><dd>Either word</dd>
<dt><code>-path:Journal</code></dt><dd>Not in this folder</dd>
<dt><code>tag:#plant</code></dt><dd>With this tag</dd>
<dt><code>[status:growing]</code></dt><dd>With this property</dd>
<dt><code>/bed \\d+/</code></dt><dd>A regular expression</dd>
</dl>`;

async function results(visit: Visit, text: string): Promise<Html> {
  const { context, url } = visit;
  const any = url.searchParams.has("any");
  const { found } = await search.ask(context, { ...listed(visit), any }, text);
  if (found.hits.length === 0) {
    const looser = !any && /\s/.test(text);
    return html`<p>No note matches. ${looser && html`<a href="${withParameter(url, "any", 1)}">Look for any of the words</a>.`}</p>${SYNTAX}`;
  }
  const { rows, pager } = paginate(url, found.hits, PAGE_SIZE);
  const items = rows.map(({ note }) => {
    const { lines, total } = previewOf(found, note, MAX_LINES);
    const quoted = lines.map(({ text: line }) => excerpt(line, markersFor(found, [line])));
    const more =
      total > lines.length && html`<li class="vori-faint">${countOf(total - lines.length, "more line")}</li>`;
    return html`<li>${fileHeading(note)}<ul class="vori-lines">${quoted}${more}</ul></li>`;
  });
  return html`<p class="vori-faint">${countOf(found.hits.length, "note")}</p><ul class="vori-results">${items}</ul>${pager}`;
}

export async function searchPage(visit: Visit): Promise<Page> {
  const text = visit.url.searchParams.get("q")?.trim() ?? "";
  const form = html`<h1>Search</h1>
<form class="vori-search" action="/search" role="search">${icon("search")}<input type="search" name="q" value="${text}" aria-label="Search the notes" placeholder="Search the notes"${text === "" && html` autofocus`}><button>Search</button></form>`;
  const page = { title: text === "" ? "Search" : `Search: ${text}`, section: "search" } as const;
  try {
    return { ...page, main: html`${form}${text === "" ? SYNTAX : await results(visit, text)}` };
  } catch (error) {
    return { ...page, status: 400, main: html`${form}${explanationOf(error)}${SYNTAX}` };
  }
}
