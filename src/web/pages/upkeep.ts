// The pages that list broken links and orphans. The home page's counts link to them.
import { html } from "hono/html";
import { groupBy } from "../../common/collections.ts";
import { countOf } from "../../common/text.ts";
import check from "../../questions/check.ts";
import orphans from "../../questions/orphans.ts";
import { fileHeading, fileList } from "../parts/files.ts";
import { paginate } from "../parts/pager.ts";
import { listed, type Page, type Visit } from "../visit.ts";

const PAGE_SIZE = 200;

export async function brokenLinksPage(visit: Visit): Promise<Page> {
  const { context, url } = visit;
  const all = (await check.ask(context, { ...listed(visit), rule: ["broken-link"] }, "")).rows;
  const { rows, pager } = paginate(url, all, PAGE_SIZE);
  const items = [...groupBy(rows, ({ path }) => context.vault.fileAt(path))].map(
    ([file, findings]) =>
      file &&
      html`<li>${fileHeading(file)}<ul class="vori-lines">${findings.map(({ message }) => html`<li>${message}</li>`)}</ul></li>`,
  );
  const title = "Broken links";
  return {
    title,
    main: html`<h1>${title}</h1><p class="vori-faint">${countOf(all.length, "link")} to a file that does not exist</p>
<ul class="vori-results">${items}</ul>${pager}`,
  };
}

export async function orphansPage(visit: Visit): Promise<Page> {
  const all = (await orphans.ask(visit.context, listed(visit), "")).rows;
  const { rows, pager } = paginate(visit.url, all, PAGE_SIZE);
  const title = "Orphans";
  return {
    title,
    main: html`<h1>${title}</h1><p class="vori-faint">${countOf(all.length, "note")} without links in or out</p>${fileList(rows)}${pager}`,
  };
}
