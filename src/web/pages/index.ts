// Maps an address to its page. Each page is one file of this folder, built from `parts/`.
import { getOwn } from "../../common/json.ts";
import { ROUTES } from "../../common/web-shape.ts";
import { pathIn } from "../addresses.ts";
import type { PageResult } from "../messages.ts";
import type { Html } from "../parts/markup.ts";
import { tree } from "../parts/tree.ts";
import type { Page, Visit } from "../visit.ts";
import { filePage } from "./file.ts";
import { folderPage } from "./folder.ts";
import { graphPage } from "./graph.ts";
import { homePage } from "./home.ts";
import { missingPage } from "./missing.ts";
import { searchPage } from "./search.ts";
import { suggestions } from "./suggestions.ts";
import { tagPage, tagsPage } from "./tags.ts";
import { tasksPage } from "./tasks.ts";
import { brokenLinksPage, orphansPage } from "./upkeep.ts";

const PAGES: Record<string, (visit: Visit) => Promise<Page>> = {
  "/": homePage,
  "/search": searchPage,
  "/tags": tagsPage,
  "/tags/": tagsPage,
  "/tasks": tasksPage,
  "/graph": graphPage,
  "/_/broken-links": brokenLinksPage,
  "/_/orphans": orphansPage,
};

const FRAGMENTS: Record<string, (visit: Visit) => Html> = {
  [ROUTES.suggestions]: suggestions,
  [ROUTES.tree]: (visit) => tree(visit, visit.url.searchParams.get("path") ?? ""),
};

async function pageAt(visit: Visit): Promise<Page> {
  const { url } = visit;
  const fixed = getOwn(PAGES, url.pathname);
  if (fixed) return fixed(visit);
  const tag = pathIn(url, ROUTES.tag);
  if (tag !== undefined) return tagPage(visit, tag);
  const path = pathIn(url, ROUTES.vault);
  const page = path === undefined ? undefined : ((await filePage(visit, path)) ?? folderPage(visit, path));
  return page ?? missingPage(visit, path ?? pathIn(url, "/") ?? url.pathname);
}

export async function renderRoute(visit: Visit): Promise<PageResult["content"]> {
  const fragment = getOwn(FRAGMENTS, visit.url.pathname);
  if (fragment) return String(await fragment(visit));
  const { path, main, below, beside, ...page } = await pageAt(visit);
  const text = async (part: Html | undefined): Promise<string> => String((await part) ?? "").trim();
  return {
    ...page,
    main: await text(main),
    below: await text(below),
    beside: await text(beside),
    tree: await text(tree(visit, "", path)),
  };
}
