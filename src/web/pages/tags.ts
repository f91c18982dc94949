import { html } from "hono/html";
import { chooseNotes } from "../../answers/choose.ts";
import { compareNaturally, countOf } from "../../common/text.ts";
import { type TagNode, tagTree } from "../../core/facts/tag-tree.ts";
import { tagKey, tagMatcher } from "../../core/facts/tags.ts";
import { tagAddress } from "../addresses.ts";
import { fileList } from "../parts/files.ts";
import type { Html } from "../parts/markup.ts";
import { paginate } from "../parts/pager.ts";
import { tagChip } from "../parts/tag-chip.ts";
import { listed, type Page, type Visit } from "../visit.ts";

const PAGE_SIZE = 200;
const MAX_NESTED = 60;

const withNested = (node: TagNode): TagNode[] => [node, ...node.children.flatMap(withNested)];

function chips(nodes: TagNode[], limit = Infinity): Html | false {
  const more = nodes.length > limit && html`<span class="vori-faint">and ${nodes.length - limit} more</span>`;
  return nodes.length > 0 && html`<p class="vori-chips">${nodes.slice(0, limit).map(tagChip)}${more}</p>`;
}

/** Lists the tags, commonest first. Those with nested tags get a row each, below the others. */
export async function tagsPage(visit: Visit): Promise<Page> {
  const roots = tagTree(await chooseNotes(visit.context, listed(visit)));
  const { rows, pager } = paginate(visit.url, roots, PAGE_SIZE);
  const plain = rows.filter(({ children }) => children.length === 0);
  const families = rows
    .filter(({ children }) => children.length > 0)
    .map((root) => chips(withNested(root), MAX_NESTED));
  const total = roots.length === 0 ? "No note has a tag." : countOf(roots.flatMap(withNested).length, "tag");
  return {
    title: "Tags",
    section: "tags",
    main: html`<h1>Tags</h1><p class="vori-faint">${total}</p>${chips(plain)}<div class="vori-families">${families}</div>${pager}`,
  };
}

/** Lists the notes that have a tag, or one that is nested under it. */
export async function tagPage(visit: Visit, typed: string): Promise<Page> {
  const tag = typed.replace(/^#|\/$/g, "");
  const matches = tagMatcher(tag);
  const notes = (await chooseNotes(visit.context, listed(visit))).filter((note) => note.tags.some(matches));
  const node = tagTree(notes)
    .flatMap(withNested)
    .find((each) => tagKey(each.tag) === tagKey(tag));
  const { rows, pager } = paginate(
    visit.url,
    notes.sort((a, b) => compareNaturally(a.name, b.name)),
    PAGE_SIZE,
  );
  const parents = tag
    .split("/")
    .slice(0, -1)
    .map(
      (name, depth, names) => html`<li><a href="${tagAddress(names.slice(0, depth + 1).join("/"))}">${name}</a></li>`,
    );
  const title = `#${node?.tag ?? tag}`;
  return {
    title,
    section: "tags",
    status: node ? 200 : 404,
    main: html`<div class="vori-crumbs"><nav aria-label="Parent tags"><ol><li><a href="/tags">Tags</a></li>${parents}</ol></nav></div>
<h1>${title}</h1><p class="vori-faint">${node ? countOf(notes.length, "note") : "No note has this tag."}</p>
${chips(node?.children ?? [])}${fileList(rows)}${pager}`,
  };
}
