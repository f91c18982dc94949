/** The terminal view of a Tasks query's result. */
import type { Task } from "../../common/task-shape.ts";
import { isOpen } from "../../core/facts/task/settings.ts";
import type { TaskGroup } from "../../languages/tasks/grouping.ts";
import type { ShownField } from "../../languages/tasks/layout.ts";
import { countIn, type OutlineHeading, type OutlineItem, outlineOf } from "../../languages/tasks/outline.ts";
import type { TaskResult } from "../../languages/tasks/run.ts";
import { fit, widthOf } from "../fit.ts";
import type { Lines } from "../grid.ts";
import { oneLine } from "../safe-text.ts";
import type { Screen } from "../screen.ts";

const INDENT = "  ";
const GAP = 2;
/**
 * A long task description is truncated so that its dates and other fields fit on the line, but not below this width.
 */
const LEAST_TEXT_WIDTH = 24;

/** Rebuilds the groups from the final rows, since `--sort` and `--limit` apply after the query. */
function groupsOf(result: TaskResult, rows: Task[]): TaskGroup[] {
  const tasks = new Map(
    result.groups.flatMap((group) => group.tasks).map((task) => [`${task.note.path}:${task.line}`, task]),
  );
  const groups: TaskGroup[] = [];
  for (const { path, line, groups: names } of rows) {
    const task = tasks.get(`${path}:${line}`);
    if (!groups.at(-1)?.names.every((name, level) => name === names[level])) groups.push({ names, tasks: [] });
    if (task) groups.at(-1)?.tasks.push(task);
  }
  return groups;
}

/** Strips the Markdown from a group name, such as `[[Note#Plan|Note > Plan]]` or `Engine\_room/`. */
const plainName = (name: string): string => name.replace(/^\[\[(?:.*\|)?(.*)\]\]$/, "$1").replace(/\\([\\_])/g, "$1");

function headingLine({ level, name, count }: OutlineHeading, screen: Screen): string {
  const text = `${INDENT.repeat(level)}${oneLine(plainName(name))}${count ? ` (${count})` : ""}`;
  return screen.bold(fit(text, screen.width));
}

interface Piece {
  text: string;
  paint(text: string): string;
}

/** Formats one field of a task. An overdue date gets a word as well as a colour, for terminals without colour. */
function fieldPiece({ name, text }: ShownField, { task }: OutlineItem, today: number, screen: Screen): Piece {
  const { due } = task && isOpen(task.type) ? task.dates : {};
  if (name === "due" && due !== undefined && due < today) return { text: `${text} overdue`, paint: screen.error };
  if (name === "due" && due === today) return { text: `${text} today`, paint: screen.warning };
  return { text, paint: name === "priority" ? String : screen.dim };
}

/**
 * Lays out one task, on one line if it fits. Its `path:line` is returned separately and never truncated, so it can be
 * opened.
 */
function itemRows(item: OutlineItem, level: number, today: number, screen: Screen) {
  const { note, line, depth, status, text, urgency, task } = item;
  const lead = `${INDENT.repeat(level + depth)}${status === undefined ? "-" : `[${oneLine(status)}]`}`;
  const fields = item.fields.map((field) => fieldPiece(field, item, today, screen));
  if (urgency !== undefined) fields.push({ text: `urgency ${urgency}`, paint: screen.dim });
  const room = screen.width - widthOf(lead) - 1;
  const roomBesideFields = fields.reduce((left, field) => left - widthOf(field.text) - 1, room);
  const isPressing = task?.priority === "highest" || task?.priority === "high";
  const paint = task && !isOpen(task.type) ? screen.dim : isPressing ? screen.bold : String;
  const words = fit(oneLine(text), roomBesideFields < LEAST_TEXT_WIDTH ? room : roomBesideFields);
  const full: string[] = [];
  let [painted, width] = [paint(words ? `${lead} ${words}` : lead), widthOf(words ? `${lead} ${words}` : lead)];
  for (const field of fields) {
    const shown = fit(field.text, room);
    if (width + 1 + widthOf(shown) > screen.width) {
      full.push(painted);
      [painted, width] = [" ".repeat(widthOf(lead)), widthOf(lead)];
    }
    painted += ` ${field.paint(shown)}`;
    width += 1 + widthOf(shown);
  }
  return { full, last: painted, width, place: status === undefined ? "" : `${oneLine(note.path)}:${line}` };
}

export function* agenda(result: TaskResult, rows: Task[], screen: Screen): Lines {
  const level = rows[0]?.groups.length ?? 0;
  const sections = outlineOf(result, groupsOf(result, rows)).map(({ headings, items }) => ({
    headings,
    items: items.map((item) => itemRows(item, level, result.today, screen)),
  }));
  const widest = sections
    .flatMap(({ items }) => items)
    .reduce((most, { width, place }) => Math.max(most, width + GAP + widthOf(place)), 0);
  const edge = Math.min(widest, screen.width);
  const atEdge = (place: string, from: number): string =>
    " ".repeat(Math.max(0, edge - from - widthOf(place))) + screen.file(place.replace(/:\d+$/, ""), place);

  for (const [index, { headings, items }] of sections.entries()) {
    if (index > 0 && (headings[0]?.level ?? 0) === 0) yield "";
    for (const heading of headings) yield headingLine(heading, screen);
    for (const { full, last, width, place } of items) {
      yield* full;
      if (place === "") yield last;
      else if (width + GAP + widthOf(place) <= edge) yield last + atEdge(place, width);
      else yield* [last, atEdge(place, 0)];
    }
  }
}

export const agendaCount = (result: TaskResult, rows: Task[]): string => countIn(result, groupsOf(result, rows));
