// The agenda: the open tasks, by when they are due.
import { html } from "hono/html";
import { groupBy } from "../../common/collections.ts";
import type { Task } from "../../common/task-shape.ts";
import { compareText, countOf } from "../../common/text.ts";
import { dateAt, isoDay } from "../../core/facts/dates.ts";
import { askTasks } from "../../questions/tasks.ts";
import type { Html } from "../parts/markup.ts";
import { paginate } from "../parts/pager.ts";
import { taskList } from "../parts/task-list.ts";
import { listed, type Page, type Visit } from "../visit.ts";

const PAGE_SIZE = 100;

/** Names the section of the agenda for a task. */
function periodOf({ due }: Task, today: number): string {
  if (due === null) return "No due date";
  if (due < isoDay(today)) return "Overdue";
  if (due === isoDay(today)) return "Today";
  return due <= isoDay(today + 7) ? "Next 7 days" : "Later";
}

const byDueDate = (a: Task, b: Task): number => compareText(a.due ?? "~", b.due ?? "~") || b.urgency - a.urgency;

export async function tasksPage(visit: Visit): Promise<Page> {
  const { context, url } = visit;
  const today = dateAt(context.now).day;
  const all = (await askTasks(context, { ...listed(visit), todo: true })).rows.sort(byDueDate);
  const totals = groupBy(all, (task) => periodOf(task, today));
  const { rows, pager } = paginate(url, all, PAGE_SIZE);
  const sections: Html[] = [];
  for (const [period, tasks] of groupBy(rows, (task) => periodOf(task, today))) {
    sections.push(
      html`<h2 class="vori-label" id="${period.toLowerCase().replaceAll(" ", "-")}">${period} <span>${totals.get(period)?.length}</span></h2>${await taskList(visit, tasks)}`,
    );
  }
  const total = all.length === 0 ? "No task is open." : countOf(all.length, "open task");
  return {
    title: "Tasks",
    section: "tasks",
    main: html`<h1>Tasks</h1><p class="vori-faint">${total}</p>${sections}${pager}`,
  };
}
