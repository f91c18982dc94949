// The `chart` block of the Charts plugin: YAML with `type`, `labels` and `series: [{title, data}]`.
import { usageError } from "../../common/errors.ts";
import { isObject, type Json, textOf } from "../../common/json.ts";
import { countOf } from "../../common/text.ts";
import type { Fence } from "../../core/markdown/facts.ts";
import { parseFrontmatter } from "../../core/markdown/frontmatter/parse.ts";
import type { QueryContext } from "../../core/select/query-context.ts";
import type { Note } from "../../core/vault/note.ts";
import { chartMarkdown } from "../charts.ts";
import type { Medium } from "../medium.ts";
import { folded } from "./folded.ts";

/** Limits the chart's table. Short series are padded to the longest, so a small block could produce a huge table. */
const MAX_CELLS = 1_000_000;

const listOf = (value: Json | undefined): Json[] => (Array.isArray(value) ? value : []);

export function run(_: QueryContext, fence: Fence, _holder: Note, medium: Medium): string {
  const { info, marks, content, line } = fence;
  const { properties, problems } = parseFrontmatter({ text: `${content}\n`, line: line + 1, isToml: false });
  const series = listOf(properties.series).filter((each) => isObject(each));
  // A chart with an `id` takes its data from a table in the note. That table is already shown, so the chart is not
  // drawn.
  if (series.length === 0 && properties.id !== undefined)
    return medium === "markdown"
      ? `${marks}${info}\n${content}\n${marks}`
      : folded(fence, "which only the app can show", medium);
  if (series.length === 0)
    throw usageError(
      problems[0] ? `the chart's YAML is not valid: ${problems[0].cause}` : "the chart has no list of `series`",
    );
  const columns = [listOf(properties.labels), ...series.map(({ data }) => listOf(data))];
  const length = columns.reduce((most, column) => Math.max(most, column.length), 0);
  if (length * columns.length > MAX_CELLS)
    throw usageError(`the chart passes the limit of ${countOf(MAX_CELLS, "value")}`);
  const rows = Array.from({ length }, (_, index) => columns.map((column) => column[index] ?? null));
  const headers = ["", ...series.map(({ title }) => textOf(title))];
  return chartMarkdown({ type: textOf(properties.type) || "bar", headers, rows }, medium);
}
