import { arrange, type Column, columnNamed, recordOf, selectColumns } from "../answers/columns.ts";
import { UnknownColumnError } from "../answers/unknown-column.ts";
import { mapLazily } from "../common/collections.ts";
import { usageError } from "../common/errors.ts";
import type { Json } from "../common/json.ts";
import { pathBelow } from "../common/paths.ts";
import type { MatchedLine } from "../common/shapes.ts";
import { countOf } from "../common/text.ts";
import type { QueryContext } from "../core/select/query-context.ts";
import { csv, tsv } from "../output/delimited.ts";
import { fit, wrapped } from "../output/fit.ts";
import type { Grid, Lines } from "../output/grid.ts";
import { jsonArray, jsonDocument, jsonLines } from "../output/json.ts";
import { noteJson } from "../output/json-notes.ts";
import { markdownTable } from "../output/markdown.ts";
import { oneLine } from "../output/safe-text.ts";
import { type Screen, screenOf } from "../output/screen.ts";
import { fittedTable, pipedTable } from "../output/table.ts";
import { filledTemplate, parseTemplate } from "../output/template.ts";
import { placeLines } from "../output/views/grep.ts";
import { yamlList, yamlText } from "../output/yaml.ts";
import type { Values } from "../questions/options.ts";
import type { OutputFlags } from "./common-flags.ts";
import { hyperlinksFor } from "./hyperlinks.ts";
import { printPaths } from "./paths.ts";
import type { Report } from "./report.ts";
import { print, printPieces, stdout } from "./streams.ts";

const GRID_FORMATS: Record<string, (grid: Grid) => Lines> = { csv, tsv, md: markdownTable };

function withTilde(folder: string): string {
  const path = process.env.HOME ? pathBelow(process.env.HOME, folder) : undefined;
  return path ? `~/${path}` : folder;
}

export const gridOf = <Row>(columns: Column<Row>[], rows: Row[]): Grid => ({
  headers: columns.map(({ name }) => name),
  rows: mapLazily(rows, (row) => columns.map(({ value }) => value(row))),
});

/** Applies the output flags in the same way for every command. Conflicting flags fail before the vault is read. */
export class Presenter {
  readonly format: string;

  constructor(
    private readonly options: Values<OutputFlags>,
    private readonly call: { context: QueryContext; guessedRoot: string | undefined },
  ) {
    this.format = options.format ?? (options.null ? "paths" : "table");
    if (options.null && this.format !== "paths")
      throw usageError(`-0 prints paths, so it does not go with --format ${this.format}.`);
    if (options.template !== undefined && this.format !== "table")
      throw usageError(`--template is a format of its own, so it does not go with --format ${this.format}.`);
  }

  async show<Row>(report: Report<Row>): Promise<undefined> {
    const { options, format } = this;
    const { context } = this.call;
    const ownColumns = report.columns.filter((column) => typeof column !== "string");
    const answer = { ...report.answer, extraColumns: [...(report.answer.extraColumns ?? []), ...ownColumns] };
    const selected =
      options.select && !answer.isShaped ? await selectColumns(context, answer, options.select) : undefined;
    const rows = await arrange(context, answer, options);
    if (answer.rows.length === 0 && !options.quiet) context.notices.explainEmpty();
    if (format === "paths" && !options.count) {
      if (!answer.fileOf)
        throw new UnknownColumnError("These rows are not files, so there are no paths to print.", ["format", "null"]);
      printPaths(context, rows.map(answer.fileOf), options.null ?? false, report.rootOf);
    } else if (answer.split && !selected && format.startsWith("json") && !options.count && !stdout.terminal)
      printPieces(noteJson(rows, answer.split, format === "json"));
    else this.print(await this.lines({ ...report, answer }, rows, selected));
    return undefined;
  }

  print(lines: Lines): undefined {
    // A pipe gets rows as they are computed. A terminal shows progress until all rows are ready.
    print(stdout.terminal ? [...lines] : lines);
    return undefined;
  }

  private async lines<Row>(report: Report<Row>, rows: Row[], selected: Column<Row>[] | undefined): Promise<Lines> {
    const { options, format } = this;
    const columnsOf = (names: (string | Column<Row>)[]): Promise<Column<Row>[]> =>
      Promise.all(
        names.map((name) => (typeof name === "string" ? columnNamed(this.call.context, report.answer, name) : name)),
      );
    if (options.count) return [String(rows.length)];
    const source = options.template;
    if (source !== undefined) {
      const template = parseTemplate(source);
      return filledTemplate(template, gridOf(await columnsOf(template.names), rows).rows);
    }
    const gridFormat = GRID_FORMATS[format];
    const own = selected && gridFormat ? undefined : report.formats?.[format];
    if (own) return own(rows);
    if (format !== "table" && !gridFormat) {
      // Evaluate selected columns up front: an expression can fail, and nothing may be printed before an error.
      const records = selected ? rows.map((row) => recordOf(selected, row)) : mapLazily(rows, report.answer.record);
      return this.data(
        records,
        selected || format === "jsonl" ? undefined : (report.document ?? report.answer.document)?.(rows),
      );
    }
    const grid = gridOf(selected ?? (await columnsOf(report.columns)), rows);
    if (selected) grid.rows = [...grid.rows];
    return gridFormat
      ? gridFormat(grid)
      : this.table(selected ? { answer: report.answer, noun: report.noun, columns: [] } : report, rows, grid);
  }

  private data(records: Iterable<Json>, document: Json | undefined): Lines {
    if (this.format === "jsonl") return jsonLines(records);
    if (this.format === "yaml") return document === undefined ? yamlList(records) : [yamlText(document)];
    const indented = stdout.terminal !== null;
    return document === undefined ? jsonArray(records, indented) : jsonDocument(document, indented);
  }

  private *table<Row>(
    { answer, noun, terminal, piped, legend, footer, ifEmpty }: Report<Row>,
    rows: Row[],
    grid: Grid,
  ): Lines {
    const screen = this.screen();
    if (!stdout.terminal) {
      yield* piped?.(rows, screen) ?? pipedTable(grid, screen);
      return;
    }
    if (rows.length > 0) yield* terminal?.(rows, screen) ?? fittedTable(grid, screen);
    const instead = answer.rows.length === 0 ? [...(ifEmpty?.(screen) ?? [])] : [];
    yield* instead;
    if (footer === null && rows.length > 0) return;
    if (rows.length + instead.length > 0) yield "";
    const total = countOf(answer.rows.length, noun);
    const counts = [
      (rows.length > 0 && legend) || [],
      footer?.(rows) ?? (rows.length < answer.rows.length ? `${rows.length} of ${total}` : total),
    ].flat();
    const hidden = this.call.context.skippedNoteCount;
    const folder = this.call.guessedRoot;
    const place =
      folder === undefined ? "" : ` in ${fit(oneLine(withTilde(folder)), Math.floor(screen.width / 2), "end")}`;
    const suffix = hidden > 0 ? ` (Obsidian excludes ${countOf(hidden, "note")}; see --no-ignore)` : "";
    const last = `${counts.pop()}${place}${suffix}`;
    yield* [...counts, ...wrapped(last.split(" "), screen.width, "")].map(screen.dim);
  }

  screen(): Screen {
    const { terminal } = stdout;
    const { NO_COLOR, TERM } = process.env;
    const { color: when = "auto" } = this.options;
    const color = when === "auto" ? terminal !== null && !NO_COLOR && TERM !== "dumb" : when === "always";
    if (!terminal) return screenOf(Infinity, color);
    const urlOf = hyperlinksFor(this.options.hyperlinks ?? "auto", this.call.context.vault);
    return screenOf(terminal.columns || 80, color, terminal.rows || 24, urlOf);
  }

  /** Formats `--format grep`, with paths that open from the working directory. */
  grep(rows: Iterable<MatchedLine & { path: string }>, root = this.call.context.vault.root): Lines {
    return placeLines(rows, root, this.screen());
  }
}
