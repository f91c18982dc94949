import { html } from "hono/html";
import type { DueTask } from "../../common/overview-shape.ts";
import type { Task } from "../../common/task-shape.ts";
import { dateAt, isoDay } from "../../core/facts/dates.ts";
import { Note } from "../../core/vault/note.ts";
import { asParagraph } from "../../render/place.ts";
import { fileAddress } from "../addresses.ts";
import type { Visit } from "../visit.ts";
import { Articles } from "./article.ts";
import type { Html } from "./markup.ts";

/** Lists open tasks, each with its note and its due date. Their links and tags work as they do in that note. */
export async function taskList(visit: Visit, tasks: (DueTask & Partial<Task>)[]): Promise<Html> {
  const { vault, now } = visit.context;
  const today = isoDay(dateAt(now).day);
  const articles = new Articles(visit);
  const items: Html[] = [];
  for (const { path, status, description, due, scheduled, priority = "none", recurrence } of tasks) {
    const note = vault.fileAt(path);
    if (!(note instanceof Note)) continue;
    const details = [priority !== "none" && `${priority} priority`, scheduled && `scheduled ${scheduled}`, recurrence];
    const date =
      due && html`<time class="${due < today ? "vori-late" : "vori-faint"}">${due === today ? "Today" : due}</time>`;
    items.push(html`<li><span class="vori-box" aria-hidden="true">${status.trim()}</span>
<div>${await articles.ofMarkdown(note, asParagraph(description))}
<p class="vori-faint"><a href="${fileAddress(path)}">${note.name}</a>${details.map((text) => text && html`<span>${text}</span>`)}</p></div>${date}</li>`);
  }
  return html`<ul class="vori-agenda">${items}</ul>`;
}
