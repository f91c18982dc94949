// The bookmarks that were made in Obsidian.
import { html } from "hono/html";
import { isObject, textOrEmpty } from "../../common/json.ts";
import { MAX_NESTING } from "../../common/limits.ts";
import { fileWithPath } from "../../core/vault/file.ts";
import { fileAddress, folderAddress, searchAddress } from "../addresses.ts";
import { folderAt } from "../folders.ts";
import type { Visit } from "../visit.ts";
import { fileLabel } from "./files.ts";
import { type IconName, icon } from "./icons.ts";
import type { Html } from "./markup.ts";

const row = (address: string, symbol: IconName, label: Html | string): Html =>
  html`<li><a href="${address}">${icon(symbol)}${typeof label === "string" ? html`<span>${label}</span>` : label}</a></li>`;

function bookmark(visit: Visit, item: Record<string, unknown>, depth: number): Html | false {
  const [title, path, query] = [textOrEmpty(item.title), textOrEmpty(item.path), textOrEmpty(item.query)];
  const file = item.type === "file" && fileWithPath(visit.context.vault.files, path);
  if (file) return row(fileAddress(file.path), "file", title || fileLabel(file));
  const folder = item.type === "folder" && folderAt(visit, path);
  if (folder) return row(folderAddress(folder.path), "folder", title || folder.name);
  // Hide saved searches when notes are filtered out, because a query could reveal a hidden note's name.
  if (item.type === "search" && query !== "" && !visit.context.options.hidesSettings)
    return row(searchAddress(query), "search", title || query);
  const group = item.type === "group" && depth < MAX_NESTING && list(visit, item.items, depth + 1);
  return group && html`<li><details open><summary>${title}</summary>${group}</details></li>`;
}

function list(visit: Visit, items: unknown, depth: number): Html | false {
  const rows = (Array.isArray(items) ? items : [])
    .filter(isObject)
    .flatMap((item) => bookmark(visit, item, depth) || []);
  return rows.length > 0 && html`<ul class="vori-rows">${rows}</ul>`;
}

/** Lists the bookmarks that lead somewhere. Returns false if there are none. */
export const bookmarks = (visit: Visit): Html | false =>
  list(visit, visit.context.vault.settings(".obsidian/bookmarks.json").items, 0);
