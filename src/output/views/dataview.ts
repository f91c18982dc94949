import { textOf } from "../../common/json.ts";
import { forPeople } from "../../languages/dataview/plain.ts";
import type { Result } from "../../languages/dataview/run.ts";
import { forReader } from "../../languages/dataview/settings.ts";
import { taskLines } from "../../languages/dataview/task-tree.ts";
import { is, type Value } from "../../languages/dataview/values.ts";
import { fit } from "../fit.ts";
import type { Lines } from "../grid.ts";
import { oneLine, safeLines } from "../safe-text.ts";
import type { Screen } from "../screen.ts";
import { fittedTable } from "../table.ts";
import { calendar } from "./calendar.ts";
import { numbered, pathLine } from "./lines.ts";

const NONE = "(none)";

const plainText = (value: Value, { settings }: Result): string => textOf(forPeople(value, settings));

function* list(result: Result, screen: Screen): Lines {
  const item = (indent: string, text: string): string => fit(`${indent}- ${oneLine(text) || NONE}`, screen.width);
  const shown = (value: Value): string => plainText(value, result);
  for (const { cells } of result.rows) {
    const [first = null, second = null] = cells;
    if (Array.isArray(second)) yield* [item("", shown(first)), ...second.map((each) => item("  ", shown(each)))];
    else yield item("", cells.map(shown).filter(Boolean).join(": "));
  }
}

/** Lists tasks by group and then by note. Subtasks that did not match the query are dimmed. */
function* tasks(result: Result, screen: Screen): Lines {
  let path: string | undefined;
  let groups = 0;
  let isAfterItem = false;
  for (const line of taskLines(result.rows, forReader(result.settings))) {
    if (line.kind === "group") {
      if (isAfterItem) yield "";
      const title = `${result.names[line.depth] ?? "key"}: ${plainText(line.key, result) || NONE}`;
      yield screen.mark(fit("  ".repeat(line.depth) + oneLine(title), screen.width));
      [path, groups, isAfterItem] = [undefined, line.depth + 1, false];
      continue;
    }
    const { item, depth, status, text, isMatch } = line;
    if (item.note.path !== path)
      yield* [...(isAfterItem && groups === 0 ? [""] : []), pathLine(item.note.path, screen)];
    [path, isAfterItem] = [item.note.path, true];
    const shown = `${"  ".repeat(depth - groups)}${status === null ? "-" : `[${status}]`} ${text}`.trimEnd();
    yield numbered(item.written.line, screen, (room) => (isMatch ? String : screen.dim)(fit(oneLine(shown), room)));
  }
}

function* months(result: Result, screen: Screen): Lines {
  const entries = result.rows.flatMap(({ cells: [date, link = null] }) =>
    is("date", date) ? { day: date.toLocal().toISODate() ?? "", name: plainText(link, result) } : [],
  );
  yield* calendar(entries, screen);
  const undated = result.rows.length - entries.length;
  if (undated > 0) yield* [...(entries.length > 0 ? [""] : []), screen.dim(`${undated} without a date`)];
}

/** The terminal view of a Dataview result. */
export function dataviewView(result: Result, screen: Screen): Lines {
  const { type, headers, rows, settings } = result;
  if (type === "value") return [safeLines(plainText(rows[0]?.cells[0] ?? null, result))];
  if (type !== "table") return { list, task: tasks, calendar: months }[type](result, screen);
  return fittedTable(
    { headers, rows: rows.map(({ cells }) => cells.map((cell) => forPeople(cell, settings))) },
    screen,
  );
}
