// Formats a query result as Markdown, either as Dataview exports it or as Dataview displays it in a note.

import { columnWidths, tableLines } from "../../common/markdown-table.ts";
import { Note } from "../../core/vault/note.ts";
import { resultMeter } from "../limits/budget.ts";
import type { Result, ResultRow } from "./run.ts";
import { forReader, type Settings } from "./settings.ts";
import { taskLines } from "./task-tree.ts";
import { joinForOutput, textOf } from "./text.ts";
import { entriesToPrint, is, type Value } from "./values.ts";

export interface ExportOptions {
  /**
   * Set when the result is shown inside a note. Dataview's export format would break there, because it keeps line
   * breaks in table cells and indents grouped tasks so far that they become code blocks.
   */
  isInNote?: boolean;
  /** Rewrites the links in text copied from the note `from`, so that they still resolve in the output. */
  relink?: ((text: string, from: Note) => string) | undefined;
}

const INDENT = "    ";
/** The heading level of the outermost task groups when a result is embedded in a note. */
const TOP_LEVEL = 4;

class Exporter {
  private readonly settings: Settings;
  private readonly count = resultMeter();

  constructor(
    private readonly result: Result,
    private readonly options: ExportOptions,
  ) {
    this.settings = result.settings;
  }

  table(): string {
    const { headers, rows } = this.result;
    const names = headers.map((header) => this.escaped(header));
    const body = rows.map((row) => row.cells.map((value) => this.escaped(this.cell(value, row))));
    const widths = columnWidths(names, body).map((width) => (this.options.isInNote ? Math.max(width, 1) : width));
    return `${[...tableLines(names, body, widths)].join("\n")}\n`;
  }

  list(): string {
    const line = (row: ResultRow): string => {
      const [first = null, second] = row.cells;
      if (second === undefined) return this.listed(first, row);
      // If a group's key is a list, print it on one line. As a nested list, its items would look like the group's
      // members.
      return `${this.listed(textOf(first, this.settings), { ...row, file: undefined })}: ${this.listed(second, row)}`;
    };
    return this.result.rows.map((row) => `- ${line(row)}\n`).join("");
  }

  tasks(): string {
    const { isInNote, relink } = this.options;
    let markdown = "";
    let outdent = 0;
    for (const line of taskLines(this.result.rows, this.settings)) {
      if (line.kind === "group") {
        if (isInNote && markdown !== "" && !markdown.endsWith("\n\n")) markdown += "\n";
        if (isInNote) outdent = line.depth + 1;
        const level = isInNote ? Math.min(TOP_LEVEL + line.depth, 6) : line.depth + 1;
        markdown += `${"#".repeat(level)} ${this.text(line.key)}\n\n`;
      } else {
        const { depth, status, text, item } = line;
        this.count(text.length + INDENT.length * depth);
        const box = status === null ? "" : `[${status}] `;
        markdown += `${INDENT.repeat(depth - outdent)}- ${box}${relink?.(text, item.note) ?? text}\n`;
      }
    }
    return markdown;
  }

  private text(value: Value, { file }: Partial<ResultRow> = {}): string {
    const { relink } = this.options;
    const text =
      relink && file instanceof Note && typeof value === "string" ? relink(value, file) : textOf(value, this.settings);
    this.count(text.length + 1);
    return text;
  }

  private escaped(text: string): string {
    if (!this.options.isInNote) return text.replaceAll("|", "\\|");
    return text.trim().replace(/\\?\|/g, "\\|").replace(/\r?\n/g, "<br>");
  }

  private cell(value: Value, row: ResultRow): string {
    const { allowHtml } = this.settings;
    const inner = (item: Value): string => this.escaped(this.cell(item, row));
    const entry = ([key, item]: [string, Value]): string =>
      `${allowHtml ? `<b>${inner(key)}</b>` : inner(key)}: ${inner(item)}`;
    const listOf = <Item>(items: Item[], show: (item: Item) => string): string =>
      allowHtml
        ? `<ul>${joinForOutput(items, "", (item) => `<li>${show(item)}</li>`)}</ul>`
        : joinForOutput(items, ", ", show);
    if (Array.isArray(value)) return listOf(value, inner);
    return is("object", value) ? listOf(entriesToPrint(value), entry) : this.text(value, row);
  }

  /** Formats a value for a LIST result. Dataview's export indents all levels equally, while a note shows them nested. */
  private listed(value: Value, row: ResultRow, isInner = false): string {
    const listOf = <Item>(items: Item[], show: (item: Item) => string): string => {
      const lines = `\n${joinForOutput(items, "", (item) => `${INDENT}- ${show(item)}\n`)}`;
      return isInner && this.options.isInNote ? lines.trimEnd().replace(/\n(?=.)/g, `\n${INDENT}`) : lines;
    };
    if (Array.isArray(value)) return listOf(value, (item) => this.listed(item, row, true));
    if (is("object", value))
      return listOf(entriesToPrint(value), ([key, item]) => `${key}: ${this.listed(item, row, true)}`);
    const text = this.text(value, row);
    return this.options.isInNote ? text.trimEnd().replace(/\n(?=.)/g, `\n${isInner ? INDENT : ""}  `) : text;
  }
}

/**
 * Formats a result as Markdown. A calendar becomes a list, since Dataview cannot export one. A single value has no
 * trailing newline.
 */
export function markdownOf(given: Result, options: ExportOptions = {}): string {
  const result = options.isInNote ? { ...given, settings: forReader(given.settings) } : given;
  if (result.type === "value") return textOf(result.rows[0]?.cells[0] ?? null, result.settings);
  const exporter = new Exporter(result, options);
  return result.type === "table" ? exporter.table() : result.type === "task" ? exporter.tasks() : exporter.list();
}
