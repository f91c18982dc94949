// How pages name files and folders, and list them.
import { html } from "hono/html";
import { obsidianUrlOf } from "../../answers/locations.ts";
import { fileNameOf, foldersAbove } from "../../common/paths.ts";
import { countOf } from "../../common/text.ts";
import { dateAt, isoDay } from "../../core/facts/dates.ts";
import type { VaultFile } from "../../core/vault/file.ts";
import { Note } from "../../core/vault/note.ts";
import { fileAddress, folderAddress } from "../addresses.ts";
import { Folder } from "../folders.ts";
import { icon } from "./icons.ts";
import type { Html } from "./markup.ts";

export const stemOf = ({ fileName, extension }: VaultFile): string =>
  extension === "" ? fileName : fileName.slice(0, -extension.length - 1);

/** A file's name. As in Obsidian, any file but a note has its extension as a badge. */
export const fileLabel = (file: VaultFile): Html =>
  file instanceof Note || file.extension === ""
    ? html`<span>${file.name}</span>`
    : html`<span>${stemOf(file)}</span> <small class="vori-badge">${file.extension}</small>`;

export const fileLink = (file: VaultFile, isCurrent = false): Html =>
  html`<a href="${fileAddress(file.path)}"${isCurrent && html` aria-current="page"`}>${fileLabel(file)}</a>`;

export const modifiedDay = ({ stats }: VaultFile): string => isoDay(dateAt(stats.modified).day);

/** The link to a file with its folder beside it, above the lines that are quoted from it. */
export const fileHeading = (file: VaultFile): Html =>
  html`<p class="vori-source">${fileLink(file)} <span class="vori-faint">${file.folder}</span></p>`;

/** Lists files and folders, one a row. `detailOf` gives the faint text at the end of a file's row. */
export function fileList(
  entries: (Folder | VaultFile)[],
  detailOf = (file: VaultFile) => fileNameOf(file.folder),
): Html {
  const row = (entry: Folder | VaultFile): Html =>
    entry instanceof Folder
      ? html`<a href="${folderAddress(entry.path)}">${icon("folder")}<span>${entry.name}</span> <span class="vori-faint">${countOf(entry.size, "file")}</span></a>`
      : html`<a href="${fileAddress(entry.path)}">${icon("file")}${fileLabel(entry)} <span class="vori-faint">${detailOf(entry)}</span></a>`;
  return html`<ul class="vori-rows">${entries.map((entry) => html`<li>${row(entry)}</li>`)}</ul>`;
}

/** The line above a page's title: the folders that lead to `path`, and for a file the link that opens it in the app. */
export function breadcrumbs(path: string, file?: VaultFile): Html {
  const links = foldersAbove(path).map(
    (folder) => html`<li><a href="${folderAddress(folder)}">${fileNameOf(folder) || "Files"}</a></li>`,
  );
  const inApp = file && obsidianUrlOf(file);
  return html`<div class="vori-crumbs"><nav aria-label="Folders"><ol>${links}</ol></nav>${
    inApp && html`<a href="${inApp}">Open in Obsidian${icon("external")}</a>`
  }</div>`;
}
