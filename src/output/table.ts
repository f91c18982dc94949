import { sum } from "../common/collections.ts";
import { textOf } from "../common/json.ts";
import { fit, padding, widthOf } from "./fit.ts";
import type { Grid, Lines } from "./grid.ts";
import { oneLine } from "./safe-text.ts";
import type { Screen } from "./screen.ts";

const GAP = "  ";
const MIN_WIDTH = 6;
const FILLER_WIDTH = 12;
/** The maximum cell width, so that one huge cell cannot force padding on all others. */
const MAX_WIDTH = 400;
/**
 * Each column is first made wide enough for 90% of its cells, so that a few long cells do not take the other columns'
 * space.
 */
const USUAL_SHARE = 0.9;
const PATH_SHARE = 0.45;

const isPath = (header: string): boolean => /^(?:file[ .])?(?:path|folder|source)$/.test(header);

/**
 * Widens columns one step at a time, narrowest first, until each reaches its `wanted` width or the total reaches
 * `room`.
 */
function grow(widths: number[], wanted: number[], room: number): void {
  for (let left = room - sum(widths); left > 0; left--) {
    const open = widths.map((width, index) => (width < (wanted[index] ?? 0) ? width : Infinity));
    const narrowest = Math.min(...open);
    if (narrowest === Infinity) return;
    widths[open.indexOf(narrowest)] = narrowest + 1;
  }
}

function columnWidths(headers: string[], rows: string[][], screenWidth: number, filler: number): number[] {
  const measured = headers.map((_, index) => rows.map((cells) => widthOf(cells[index] ?? "")).sort((a, b) => a - b));
  const wanted = (share: number): number[] =>
    measured.map((sorted, index) =>
      Math.max(widthOf(headers[index] ?? ""), sorted[Math.ceil(sorted.length * share) - 1] ?? 0),
    );
  const widths = wanted(1).map((width, index) => Math.min(width, index === filler ? FILLER_WIDTH : MIN_WIDTH));
  while (widths.length > 1 && sum(widths) + GAP.length * (widths.length - 1) > screenWidth) widths.pop();
  const room = screenWidth - GAP.length * (widths.length - 1);
  // Size the path column first, since it identifies the row.
  grow(
    widths,
    wanted(1).map((wish, index) => (isPath(headers[index] ?? "") ? Math.min(wish, Math.floor(room * PATH_SHARE)) : 0)),
    room,
  );
  if (filler >= 0) {
    const others = (wish: number, index: number): number => (index === filler ? 0 : wish);
    grow(widths, wanted(USUAL_SHARE).map(others), room);
    grow(widths, wanted(1).map(others), room);
  }
  grow(widths, wanted(USUAL_SHARE), room);
  grow(widths, wanted(1), room);
  return widths;
}

/**
 * Formats a table to fit the screen. The names of columns that do not fit at all are listed below it. The column at
 * index `filler` gets only the space that the others leave.
 */
export function* fittedTable({ headers, rows }: Grid, screen: Screen, filler = -1): Generator<string> {
  const values = [...rows];
  // A lone column of full paths or URLs is there to be copied, so it is never cut.
  if (headers.length === 1 && /^(?:fullPath|obsidianUrl)$/.test(headers.join(""))) {
    yield* [...headers.map(screen.bold), ...values.map(([value]) => oneLine(textOf(value)))];
    return;
  }
  const keeps = headers.map((header) => (isPath(header) ? "end" : "start"));
  const cells = values.map((row) =>
    row.map((value, index) => fit(oneLine(textOf(value)), Math.min(screen.width, MAX_WIDTH), keeps[index])),
  );
  const isNumeric = headers.map(
    (_, index) =>
      values.some((row) => typeof row[index] === "number") &&
      values.every((row) => typeof (row[index] ?? 0) === "number"),
  );
  const names = headers.map(oneLine);
  const widths = columnWidths(names, cells, screen.width, filler);
  const line = (texts: string[], paint: (text: string, index: number) => string): string =>
    widths
      .map((width, index) => {
        const text = fit(texts[index] ?? "", width, keeps[index]);
        return isNumeric[index] ? padding(text, width) + paint(text, index) : paint(text, index) + padding(text, width);
      })
      .join(GAP)
      .trimEnd();
  yield line(names, screen.bold);
  for (const [at, row] of cells.entries())
    yield line(row, (text, index) => (keeps[index] === "end" ? screen.file(textOf(values[at]?.[index]), text) : text));
  if (widths.length < names.length)
    yield screen.dim(fit(`No room for ${names.slice(widths.length).join(", ")}`, screen.width));
}

/** Formats a table for a pipe: tab-separated, with no header or padding. */
export function* pipedTable({ rows }: Grid, screen: Screen): Lines {
  for (const row of rows)
    yield row.map((value, index) => (index === 0 ? screen.path : String)(oneLine(textOf(value)))).join("\t");
}
