import { html } from "hono/html";
import { findViews, pickView } from "../../answers/base-view.ts";
import { emptyNoteFor } from "../../core/vault/empty-note.ts";
import type { VaultFile } from "../../core/vault/file.ts";
import { viewAsMarkdown } from "../../render/fences/base.ts";
import { viewAddress } from "../addresses.ts";
import type { Visit } from "../visit.ts";
import { Articles } from "./article.ts";
import type { Html } from "./markup.ts";
import { explanationOf } from "./notices.ts";

/** Shows a base's views as tabs, and runs the one that `?view=` names. Each tab is a link, so it can be bookmarked. */
export async function baseViews(visit: Visit, base: VaultFile): Promise<Html> {
  const { context, url } = visit;
  const views = findViews(context, base.path);
  const wanted = url.searchParams.get("view") ?? undefined;
  let current: (typeof views)[number] | undefined;
  let content: Html;
  try {
    current = pickView(views, wanted);
    const markdown = await viewAsMarkdown(context, current, "page");
    content = await new Articles(visit).ofMarkdown(emptyNoteFor(base, context.vault.reader), markdown);
  } catch (error) {
    content = explanationOf(error);
  }
  const tabs = views.map(
    (each) =>
      html`<a href="${viewAddress(base.path, each.view.name)}" aria-current="${each === current ? "page" : "false"}">${each.view.name}</a>`,
  );
  return html`<nav class="vori-tabs" aria-label="Views">${tabs}</nav>${content}`;
}
