// Shows the data of a chart or a heat map: as a table in Markdown and on a terminal, and as a `<figure>` on a page.
import { groupBy } from "../common/collections.ts";
import { type Json, textOf } from "../common/json.ts";
import { numberIn } from "../common/text.ts";
import { markdownTable } from "../output/markdown.ts";
import type { Medium } from "./medium.ts";

export interface Chart {
  /** The Chart.js type, such as `bar`. */
  type: string;
  /** The table's headers: an empty one for the column of labels, then the title of each series. */
  headers: string[];
  /** The table's rows. Each has a label, followed by that label's value in each series. */
  rows: Json[][];
}

export interface Heatmap {
  /** Each row has a date as `YYYY-MM-DD`, followed by that day's value. */
  rows: Json[][];
  /** The year that a page shows. Defaults to every year that has a row. */
  year?: number | undefined;
}

/** Escapes text with entities, so that it stays text even where a figure is inserted into a sentence or a cell. */
const escaped = (text: string): string =>
  text.replace(/[&<>"\\`*_[\]~$|%=#\n\r]/g, (character) => `&#${character.charCodeAt(0)};`);

const tableOf = (headers: string[], rows: Json[][]): string => [...markdownTable({ headers, rows })].join("\n");

const htmlRow = (tag: string, cells: Json[]): string =>
  `<tr>${cells.map((cell) => `<${tag}>${escaped(textOf(cell))}</${tag}>`).join("")}</tr>`;

/** Returns the Markdown for a chart. On a page, `data-chart` holds `{type, labels, series: [{title, data}]}`. */
export function chartMarkdown({ type, headers, rows }: Chart, medium: Medium): string {
  if (medium !== "page") return tableOf(headers, rows);
  const labels = rows.map(([label]) => textOf(label));
  const series = headers.slice(1).map((title, index) => ({ title, data: rows.map((row) => row[index + 1] ?? null) }));
  const body = rows.map((row) => htmlRow("td", row)).join("");
  const table = `<table><thead>${htmlRow("th", headers)}</thead><tbody>${body}</tbody></table>`;
  return `<figure class="chart" data-chart="${escaped(JSON.stringify({ type, labels, series }))}">${table}</figure>`;
}

const DAY_MS = 86_400_000;
const MONTHS = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");
const LEVELS = 4;
/** A heat map that spans more years than this is shown as a table, since each year's grid takes 365 elements. */
const MAX_YEARS = 20;

const dayAt = (time: number): string => new Date(time).toISOString().slice(0, "YYYY-MM-DD".length);

function isDay(text: string): boolean {
  const time = /^\d{4}-\d\d-\d\d$/.test(text) ? Date.parse(text) : Number.NaN;
  return !Number.isNaN(time) && dayAt(time) === text;
}

/** Draws one year as a grid with a column for each week, which begins on Monday. */
function yearFigure(year: string, rows: Json[][]): string {
  const values = new Map(rows.map(([day, value]) => [textOf(day), textOf(value)]));
  const numbers = [...values.values()].flatMap((value) => numberIn(value) ?? []);
  const [least, most] = [Math.min(0, ...numbers), Math.max(...numbers)];
  const levelOf = (value: string): number =>
    Math.max(1, Math.ceil((LEVELS * ((numberIn(value) ?? most) - least)) / (most - least)) || 1);
  const first = Date.parse(`${year}-01-01`);
  const weekday = (new Date(first).getUTCDay() + 6) % 7;
  let [months, days] = ["", "<i></i>".repeat(weekday)];
  for (let index = 0; dayAt(first + index * DAY_MS).startsWith(year); index++) {
    const day = dayAt(first + index * DAY_MS);
    const value = values.get(day);
    const column = Math.floor((index + weekday) / 7) + 1;
    if (day.endsWith("-01"))
      months += `<span style="grid-column: ${column} / span 4">${MONTHS[Number(day.slice(5, 7)) - 1]}</span>`;
    days +=
      value === undefined
        ? '<i class="level-0"></i>'
        : `<i class="level-${levelOf(value)}" title="${day}${value && `: ${escaped(value)}`}"></i>`;
  }
  const grid = `<div class="heatmap-months">${months}</div><div class="heatmap-days">${days}</div>`;
  return `<figure class="heatmap"><figcaption>${year}</figcaption>${grid}</figure>`;
}

/** Returns the Markdown for a heat map. On a page, rows with an invalid date are listed in a table below the grid. */
export function heatmapMarkdown({ rows, year }: Heatmap, medium: Medium): string {
  const table = (listed: Json[][]): string => tableOf(["date", "value"], listed);
  if (medium !== "page") return table(rows);
  const byYear = groupBy(rows, ([day]) => (isDay(textOf(day)) ? textOf(day).slice(0, 4) : ""));
  const years = isDay(`${year}-01-01`) ? [`${year}`] : [...byYear.keys()].filter(Boolean).sort();
  if (years.length === 0 || years.length > MAX_YEARS) return table(rows);
  const figures = years.map((each) => yearFigure(each, byYear.get(each) ?? [])).join("");
  const undated = byYear.get("");
  return undated ? `${figures}\n\n${table(undated)}` : figures;
}
