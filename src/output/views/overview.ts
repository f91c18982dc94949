// The terminal view of `vori overview`. Each heading names the command that shows more.

import { shellQuote } from "../../common/option-names.ts";
import type { DueTask, Overview } from "../../common/overview-shape.ts";
import { countOf } from "../../common/text.ts";
import { fit, padding, widthOf, wrapped } from "../fit.ts";
import type { Lines } from "../grid.ts";
import { oneLine } from "../safe-text.ts";
import type { Screen } from "../screen.ts";
import { pathLine } from "./lines.ts";
import { valueLine } from "./tags.ts";

const MAX_WIDTH = 100;
/** The width of what precedes the text in a row: an indent, a date and a gap. */
const MARGIN = 14;

/** Formats `text` with the vori command that shows more at the right edge, or on the next line if there is no room. */
function withCommand(text: string, paint: (text: string) => string, command: string, { width, dim }: Screen): string[] {
  const gap = width - widthOf(text) - `vori ${command}`.length;
  if (gap >= 2) return [paint(text) + " ".repeat(gap) + dim(`vori ${command}`)];
  return [...wrapped(text.split(" "), width, "  ").map(paint), dim(`  vori ${command}`)];
}

function taskLine({ path, description, due }: DueTask, today: string, screen: Screen): string {
  const room = screen.width - MARGIN;
  const place = fit(oneLine(path), Math.floor(room * 0.4), "end");
  const words = fit(oneLine(description), room - widthOf(place) - 2);
  const date = due === today ? screen.warning("today".padEnd(today.length)) : screen.error(due ?? "");
  return `  ${date}  ${words}${padding(words, room - widthOf(place))}${screen.file(path, place)}`;
}

/** `vault` is the folder to name in the commands, if the user named one. */
export function* overviewView(overview: Overview, today: string, vault: string | undefined, terminal: Screen): Lines {
  const { tasks, brokenLinks, orphans, due, edited, tags } = overview;
  const screen = { ...terminal, width: Math.min(terminal.width, MAX_WIDTH) };
  const line = (text: string, paint: (text: string) => string, command: string): string[] =>
    withCommand(
      text,
      paint,
      vault === undefined ? command : `${command} --vault ${shellQuote(oneLine(vault))}`,
      screen,
    );
  const heading = (text: string, command: string): string[] => line(text, screen.bold, command);
  const dueCount = tasks.dueToday + tasks.overdue;
  yield* heading(
    `Tasks: ${tasks.dueToday} due today, ${tasks.overdue} overdue, ${tasks.open} open`,
    dueCount > 0 ? "tasks --todo --due today" : "tasks --todo",
  );
  for (const task of due) yield taskLine(task, today, screen);
  if (dueCount > due.length) yield screen.dim(`  +${dueCount - due.length} more`);
  if (edited.length > 0) yield* ["", ...heading("Edited last", "recent --by mtime")];
  for (const { path, modified } of edited) {
    const when = modified.startsWith(today) ? modified.slice(11, 16) : modified.slice(0, 10);
    yield `  ${screen.dim(when.padEnd(10))}  ${pathLine(path, { ...screen, width: screen.width - MARGIN })}`;
  }
  const values = tags.map(({ tag, count }) => ({ value: `#${tag}`, count }));
  if (values.length > 0)
    yield* ["", ...heading("Commonest tags", "tags"), `  ${valueLine(values, screen.width - 2, screen, false)}`];
  yield* ["", screen.bold("Links")];
  yield* line(`  ${countOf(brokenLinks, "broken link")}`, String, "check --rule broken-link");
  yield* line(`  ${countOf(orphans, "note")} with no links`, String, "orphans");
}
