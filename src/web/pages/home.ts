// The home page: the overview, then the vault's own home note, with its bookmarks and recent notes.
import { basename } from "node:path";
import { html } from "hono/html";
import { cached, memoizeWeak } from "../../common/collections.ts";
import { isObject } from "../../common/json.ts";
import type { Overview } from "../../common/overview-shape.ts";
import { dateAt } from "../../core/facts/dates.ts";
import type { QueryContext } from "../../core/select/query-context.ts";
import { Note } from "../../core/vault/note.ts";
import overview from "../../questions/overview.ts";
import { fileAddress } from "../addresses.ts";
import { Articles } from "../parts/article.ts";
import { bookmarks } from "../parts/bookmarks.ts";
import { fileList, modifiedDay } from "../parts/files.ts";
import type { Html } from "../parts/markup.ts";
import { hintList } from "../parts/notices.ts";
import { tagChip } from "../parts/tag-chip.ts";
import { taskList } from "../parts/task-list.ts";
import { isListed, listed, type Page, type Visit } from "../visit.ts";

/** The names of a home note at the root, for a vault without the Homepage plugin. */
const HOME_NAMES = ["home", "index", "readme"];

/**
 * Caches the overview by link graph and day. Any change to the vault creates a new graph, so entries never go stale.
 */
const overviewsOf = memoizeWeak((_graph: object) => new Map<number, Promise<Overview>>());

function homeNoteOf({ vault, graph }: QueryContext): Note | undefined {
  const { homepages } = vault.settings(".obsidian/plugins/homepage/data.json");
  const main = isObject(homepages) ? homepages["Main Homepage"] : undefined;
  const named = isObject(main) && main.kind === "File" && typeof main.value === "string" ? main.value : undefined;
  const [anyFile] = vault.files;
  const chosen =
    named && anyFile && (graph.resolver.resolve(`/${named}`, anyFile) ?? graph.resolver.resolve(named, anyFile));
  if (chosen instanceof Note) return chosen;
  const atRoot = vault.notes.filter(({ folder }) => folder === "");
  return HOME_NAMES.flatMap((name) => atRoot.filter(({ foldedName }) => foldedName === name))[0];
}

function counts({ notes, tasks, brokenLinks, orphans }: Overview): Html {
  const count = (number: number, noun: string, address: string, isAlarming = false): Html =>
    html`<a href="${address}"><strong class="${isAlarming && "vori-late"}">${number.toLocaleString("en")}</strong> ${noun}</a>`;
  const plural = (number: number, noun: string): string => (number === 1 ? noun : `${noun}s`);
  return html`<div class="vori-counts">${[
    count(notes, plural(notes, "note"), "/vault/"),
    count(tasks.open, plural(tasks.open, "open task"), "/tasks"),
    count(tasks.overdue, "overdue", "/tasks#overdue", tasks.overdue > 0),
    count(tasks.dueToday, "due today", "/tasks#today"),
    count(brokenLinks, plural(brokenLinks, "broken link"), "/_/broken-links"),
    count(orphans, plural(orphans, "orphan"), "/_/orphans"),
  ]}</div>`;
}

const section = (title: string, content: Html | false): Html | false =>
  content && html`<section><h2 class="vori-label">${title}</h2>${content}</section>`;

export async function homePage(visit: Visit): Promise<Page> {
  const { context } = visit;
  const { vault, graph, now } = context;
  const state = await cached(overviewsOf(graph), dateAt(now).day, () => overview.ask(context, listed(visit), ""));
  const title = basename(vault.root) || vault.root;
  const home = homeNoteOf(context);
  const article = home && isListed(visit, home.path) && (await new Articles(visit).ofFile(home, home.title));
  const edited = state.edited.flatMap(({ path }) => vault.fileAt(path) ?? []);
  const due = section("Due", state.due.length > 0 && (await taskList(visit, state.due)));
  const others = [
    section("Bookmarks", bookmarks(visit)),
    section("Recently edited", edited.length > 0 && fileList(edited, modifiedDay)),
    section(
      "Tags",
      state.tags.length > 0 && html`<p class="vori-chips">${state.tags.map((each) => tagChip(each))}</p>`,
    ),
  ];
  const top = html`<h1>${title}</h1>${counts(state)}${due}`;
  if (!home || !article) return { title, section: "home", main: html`${top}${others}` };
  const source = html`<h2 class="vori-label vori-divider"><a href="${fileAddress(home.path)}">${home.path}</a></h2>`;
  // Both columns go inside `<main>`, where the stylesheet puts the home note and the lists side by side.
  return {
    title,
    section: "home",
    width: "wide",
    main: html`<div class="vori-home" data-region>${top}${source}${article.html}${hintList(context.notices.list())}</div><div class="vori-home-side">${others}</div>`,
  };
}
