// The page of a note, canvas or base: its content, with its backlinks below and its neighbours and outline beside it.
import { html } from "hono/html";
import { isBase } from "../../answers/base-view.ts";
import { backlinksTo } from "../../core/graph/backlinks.ts";
import { Canvas } from "../../core/vault/canvas.ts";
import { Note } from "../../core/vault/note.ts";
import { Articles } from "../parts/article.ts";
import { backlinkList } from "../parts/backlinks.ts";
import { baseViews } from "../parts/base-views.ts";
import { breadcrumbs, stemOf } from "../parts/files.ts";
import { neighbourGraph } from "../parts/neighbours.ts";
import { explanationOf, hintList } from "../parts/notices.ts";
import { outline } from "../parts/outline.ts";
import type { Page, Visit } from "../visit.ts";

/** Returns undefined if there is no such file, or it has no page. */
export async function filePage(visit: Visit, path: string): Promise<Page | undefined> {
  const { vault, graph, notices } = visit.context;
  const file = vault.fileAt(path);
  if (!file || !(file instanceof Note || file instanceof Canvas || isBase(file))) return undefined;
  const title = file instanceof Note ? file.title : stemOf(file);
  const content =
    file instanceof Note || file instanceof Canvas
      ? new Articles(visit).ofFile(file, title)
      : baseViews(visit, file).then((views) => ({ html: html`<h1>${title}</h1>${views}`, headings: [] }));
  const article = await content.catch((error) => ({
    html: html`<h1>${title}</h1>${explanationOf(error)}`,
    headings: [],
  }));

  const problems = vault.problems.all().filter((each) => each.path === path && each.rule !== "obsidian-compat");
  const hints = [
    ...problems.map(({ line, cause }) => `${path}${line === null ? "" : `:${line}`}: ${cause}`),
    ...notices.list(),
  ];
  const backlinks = backlinksTo(graph, file);
  const page: Page = {
    title,
    path,
    main: html`${breadcrumbs(path, file)}${article.html}${hintList(hints)}`,
    below: backlinkList(visit, file, backlinks),
  };
  if (!(file instanceof Note)) return { ...page, width: "wide" };
  const sources = backlinks.flatMap((backlink) => vault.fileAt(backlink.path) ?? []);
  return { ...page, beside: html`${neighbourGraph(visit, file, sources)}${outline(article.headings)}` };
}
