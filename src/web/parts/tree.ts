// The folder tree of the sidebar. Only unfolded folders have their entries in the page, and only so many of them.
import { html } from "hono/html";
import { countOf } from "../../common/text.ts";
import type { VaultFile } from "../../core/vault/file.ts";
import { folderAddress } from "../addresses.ts";
import { Folder, folderAt } from "../folders.ts";
import type { Visit } from "../visit.ts";
import { fileLink } from "./files.ts";
import type { Html } from "./markup.ts";

const MAX_ENTRIES = 80;

/** Renders a folder's entries. `current` is the path of the page, to which the tree is unfolded. */
export function tree(visit: Visit, path: string, current = ""): Html {
  const leadsToCurrent = (entry: Folder | VaultFile): boolean =>
    entry instanceof Folder ? current.startsWith(`${entry.path}/`) : entry.path === current;
  const more = (folder: Folder, text: string): Html =>
    html`<li><a class="vori-more" href="${folderAddress(folder.path)}">${text}</a></li>`;

  function item(entry: Folder | VaultFile): Html {
    if (!(entry instanceof Folder)) return html`<li>${fileLink(entry, entry.path === current)}</li>`;
    const summary = html`<summary>${entry.name}</summary>`;
    // A folded folder holds a link to its page, which the page's script replaces with the entries.
    return leadsToCurrent(entry) || visit.openFolders.includes(entry.path)
      ? html`<li><details data-folder="${entry.path}" open>${summary}${list(entry)}</details></li>`
      : html`<li><details data-folder="${entry.path}">${summary}<ul data-placeholder>${more(entry, countOf(entry.size, "file"))}</ul></details></li>`;
  }

  function list(folder: Folder): Html {
    const entries = folder.entries();
    const around = entries.findIndex(leadsToCurrent) - MAX_ENTRIES / 2;
    const start = Math.max(0, Math.min(around, entries.length - MAX_ENTRIES));
    const shown = entries.slice(start, start + MAX_ENTRIES);
    const rest = (count: number): Html | false => count > 0 && more(folder, `${count.toLocaleString("en")} more…`);
    return html`<ul>${rest(start)}${shown.map(item)}${rest(entries.length - start - shown.length)}</ul>`;
  }

  const folder = folderAt(visit, path);
  return folder ? list(folder) : html`<ul></ul>`;
}
