import { html } from "hono/html";
import { fileAddress, searchAddress } from "../addresses.ts";
import { filesNamedLike } from "../names.ts";
import { fileLabel } from "../parts/files.ts";
import { type IconName, icon } from "../parts/icons.ts";
import type { Html } from "../parts/markup.ts";
import { recentlyChanged } from "../parts/recent.ts";
import type { Visit } from "../visit.ts";

const MAX_SUGGESTIONS = 8;

/** The options of the finder: the notes whose names match, and then the full search. Before any text, recent notes. */
export function suggestions(visit: Visit): Html {
  const text = visit.url.searchParams.get("q")?.trim() ?? "";
  const found =
    text === ""
      ? recentlyChanged(visit, MAX_SUGGESTIONS).map((file) => ({ file, name: file.name }))
      : filesNamedLike(visit, text, MAX_SUGGESTIONS);
  const option = (index: number, address: string, symbol: IconName, label: Html, detail = ""): Html =>
    html`<a id="vori-option-${index}" role="option" aria-selected="false" tabindex="-1" href="${address}">${icon(symbol)}${label} <span class="vori-faint">${detail}</span></a>`;
  const files = found.map(({ file, name }, index) =>
    name === file.name
      ? option(index, fileAddress(file.path), "file", fileLabel(file), file.folder)
      : option(index, fileAddress(file.path), "file", html`<span>${name}</span>`, file.path),
  );
  return html`${files}${text !== "" && option(files.length, searchAddress(text), "search", html`<span>Search all notes for “${text}”</span>`)}`;
}
