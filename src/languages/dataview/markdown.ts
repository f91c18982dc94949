// The plugin's own export of a result.
import { Note } from "../../vault/note.ts";
import type { Result, ResultRow } from "./run.ts";
import type { Settings } from "./settings.ts";
import { taskLines } from "./task-tree.ts";
import { joinForOutput, textOf } from "./text.ts";
import { entriesToPrint, is, type Value } from "./values.ts";

interface ExportOptions {
  /** Mends what Markdown would misread: line breaks in cells and items, pipes escaped twice, and grouped tasks indented as code. */
  isMended?: boolean;
  /** Rewrites a text that was taken from a note, whose links are meant from there. */
  relink?: (text: string, from: Note) => string;
}

const INDENT = "    ";
/** A column is left ragged where one huge cell would have every other padded to more than this in all. */
const MAX_PADDING = 32 << 20;

class Exporter {
  private readonly settings: Settings;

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
    const widest = names.map((name, column) =>
      body.reduce((most, cells) => Math.max(most, cells[column]?.length ?? 0), name.length),
    );
    const widths = widest.map((width) =>
      width * body.length > MAX_PADDING ? 3 : this.options.isMended ? Math.max(width, 1) : width,
    );
    const line = (cells: string[]): string =>
      `| ${cells.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join(" | ")} |\n`;
    return [names, widths.map((width) => "-".repeat(width)), ...body].map(line).join("");
  }

  list(): string {
    return this.result.rows
      .map((row) => `- ${row.cells.map((value) => this.listed(value, row)).join(": ")}\n`)
      .join("");
  }

  tasks(): string {
    const { isMended, relink } = this.options;
    let markdown = "";
    let outdent = 0;
    for (const line of taskLines(this.result.rows, this.settings)) {
      if (line.kind === "group") {
        if (isMended && markdown !== "" && !markdown.endsWith("\n\n")) markdown += "\n";
        if (isMended) outdent = line.depth + 1;
        markdown += `${"#".repeat(line.depth + 1)} ${textOf(line.key, this.settings)}\n\n`;
      } else {
        const { depth, status, text, item } = line;
        const box = status === null ? "" : `[${status}] `;
        markdown += `${INDENT.repeat(depth - outdent)}- ${box}${relink?.(text, item.note) ?? text}\n`;
      }
    }
    return markdown;
  }

  private text(value: Value, { file }: ResultRow): string {
    const { relink } = this.options;
    return relink && file instanceof Note && typeof value === "string"
      ? relink(value, file)
      : textOf(value, this.settings);
  }

  private escaped(text: string): string {
    if (!this.options.isMended) return text.replaceAll("|", "\\|");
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

  /** The plugin indents every level of a list or an object alike. */
  private listed(value: Value, row: ResultRow, isInner = false): string {
    const listOf = <Item>(items: Item[], show: (item: Item) => string): string =>
      `\n${joinForOutput(items, "", (item) => `${INDENT}- ${show(item)}\n`)}`;
    if (Array.isArray(value)) return listOf(value, (item) => this.listed(item, row, true));
    if (is("object", value))
      return listOf(entriesToPrint(value), ([key, item]) => `${key}: ${this.listed(item, row, true)}`);
    const text = this.text(value, row);
    return this.options.isMended ? text.trimEnd().replace(/\n(?=.)/g, `\n${isInner ? INDENT : ""}  `) : text;
  }
}

/** The plugin has no export of a calendar, which is given as a list. A value has no line break at its end. */
export function markdownOf(result: Result, options: ExportOptions = {}): string {
  if (result.type === "value") return textOf(result.rows[0]?.cells[0] ?? null, result.settings);
  const exporter = new Exporter(result, options);
  return result.type === "table" ? exporter.table() : result.type === "task" ? exporter.tasks() : exporter.list();
}
