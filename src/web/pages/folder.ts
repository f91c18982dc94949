import { html } from "hono/html";
import { countOf } from "../../common/text.ts";
import { folderAt } from "../folders.ts";
import { breadcrumbs, fileList, modifiedDay } from "../parts/files.ts";
import { paginate } from "../parts/pager.ts";
import type { Page, Visit } from "../visit.ts";

const PAGE_SIZE = 200;

/** Returns undefined if there is no such folder. */
export function folderPage(visit: Visit, path: string): Page | undefined {
  const folder = folderAt(visit, path.replace(/\/$/, ""));
  if (!folder) return undefined;
  const title = folder.name || "Files";
  const { rows, pager } = paginate(visit.url, folder.entries(), PAGE_SIZE);
  return {
    title,
    path: `${folder.path}/`,
    main: html`${folder.path !== "" && breadcrumbs(folder.path)}<h1>${title}</h1>
<p class="vori-faint">${countOf(folder.size, "file")}</p>${fileList(rows, modifiedDay)}${pager}`,
  };
}
