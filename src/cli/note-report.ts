import type { Choice } from "../answers/choose.ts";
import type { Column } from "../answers/columns.ts";
import { type Arrangement, columnNamed, splitColumns } from "../answers/columns.ts";
import { groupNotes } from "../answers/groups.ts";
import type { NoteAnswer } from "../answers/note-object.ts";
import { sum } from "../common/collections.ts";
import { type JsonObject, textOf } from "../common/json.ts";
import { distinctFolded, fold } from "../common/text.ts";
import { flatten, itemsOf, itemText } from "../core/facts/property-paths.ts";
import { parseComparison } from "../core/select/property-filter.ts";
import { parseSortKey } from "../core/select/sort.ts";
import type { Note } from "../core/vault/note.ts";
import { csv, tsv } from "../output/delimited.ts";
import type { Grid } from "../output/grid.ts";
import { fittedTable, pipedTable } from "../output/table.ts";
import { type GroupedGrid, groupedMarkdown, groupedTable } from "../output/views/groups.ts";
import type { Values } from "../questions/options.ts";
import type { Call } from "./call.ts";
import type { OutputFlags } from "./common-flags.ts";
import { gridOf } from "./presenter.ts";
import type { Report } from "./report.ts";
import { stdout } from "./streams.ts";

/** Formats the properties as `key: value; …`, except for those that have a column of their own. */
function summaryOf(properties: JsonObject, omitted: string[]): string {
  const parts: string[] = [];
  for (const [key, value] of flatten(properties)) {
    const text = key === "title" || omitted.includes(fold(key)) ? "" : textOf(itemsOf(value).map(itemText));
    if (text !== "") parts.push(`${key}: ${text}`);
  }
  return parts.join("; ");
}

const MIN_SUMMARY_WIDTH = 20;

const PATH: Column<Note> = { name: "path", value: (note) => note.path };
const TITLE: Column<Note> = { name: "title", value: (note) => note.title };
const propertiesColumn = ({ propertiesOf }: NoteAnswer, omitted: string[] = []): Column<Note> => ({
  name: "properties",
  value: (note) => summaryOf(propertiesOf(note), omitted),
});

/** Picks the columns for a terminal. The title is omitted when it mostly repeats the file name. */
function screenColumns(answer: NoteAnswer, notes: Note[], asked: Column<Note>[]): Column<Note>[] {
  const titled = notes.filter((note) => note.title !== note.name).length;
  const omitted = asked.map(({ name }) => fold(name));
  return [PATH, ...asked, ...(titled * 4 >= notes.length ? [TITLE] : []), propertiesColumn(answer, omitted)];
}

/** The columns for the keys that the options test or sort by, which a terminal shows. */
export async function askedColumns({ context, presenter }: Call, answer: NoteAnswer, options: Choice & Arrangement) {
  if (!stdout.terminal || presenter.format !== "table") return [];
  const { tag = [], filter = [], sort = [] } = options;
  const tested = tag.flatMap((text) => parseComparison(text, context.vault.notes, answer.propertiesOf)?.key ?? []);
  if (filter.length > 0)
    tested.push(...filter.flatMap((await import("../languages/bases/references.ts")).propertiesReadBy));
  const sorted = splitColumns(sort).map((text) => parseSortKey(text).key);
  const names = distinctFolded([...tested.filter((key) => context.hasProperty(key)), ...sorted]);
  const wanted = names.filter((name) => !["path", "name", "file.name", "title", "body"].includes(name));
  return Promise.all(wanted.map((name) => columnNamed(context, answer, name)));
}

/** The report for commands that list notes. `leading` columns are added everywhere, and `asked` ones only on a terminal. */
export function noteReport(answer: NoteAnswer, asked: Column<Note>[], leading: Column<Note>[] = []): Report<Note> {
  const extra = asked.filter(({ name }) => !leading.some((column) => column.name === name));
  return {
    answer,
    noun: "note",
    columns: [PATH, TITLE, ...leading, propertiesColumn(answer)],
    terminal(notes, screen) {
      const columns = [...leading, ...screenColumns(answer, notes, extra)];
      // Drop the properties column when too little width is left for it to be readable.
      const others = columns.slice(0, -1);
      const widths = others.map(({ name, value }) =>
        notes.slice(0, 200).reduce((max, note) => Math.max(max, textOf(value(note)).length), name.length),
      );
      const isCrowded = others.length > 1 && screen.width - sum(widths) - 2 * others.length < MIN_SUMMARY_WIDTH;
      return isCrowded
        ? fittedTable(gridOf(others, notes), screen)
        : fittedTable(gridOf(columns, notes), screen, others.length);
    },
  };
}

/** Prints a list of notes, grouped if `--group-by` was given. A terminal shows `legend` below the table. */
export async function showNotes(
  call: Call,
  answer: NoteAnswer,
  options: Values<OutputFlags> & Choice & { groupBy?: string | undefined },
  legend?: string,
): Promise<undefined> {
  const { context, presenter } = call;
  const asked = await askedColumns(call, answer, options);
  const groupName = options.groupBy;
  if (groupName === undefined || presenter.format === "paths")
    return presenter.show({ ...noteReport(answer, asked), legend });
  const grouped = await groupNotes(context, answer, groupName, options);
  const { rows: groups, notes, selected } = grouped;
  const grid = (columns: Column<Note>[]): GroupedGrid => ({
    headers: columns.map(({ name }) => name),
    groupName,
    groups: groups.map(({ key, rows }) => ({ key, rows: [...gridOf(columns, rows).rows], summaries: [] })),
    summaries: [],
    filler: selected ? -1 : columns.length - 1,
  });
  const columns = selected ?? [PATH, TITLE, propertiesColumn(answer)];
  const keyed = (): Grid => {
    const { headers, groups: parts } = grid(columns);
    return {
      headers: [groupName, ...headers],
      rows: parts.flatMap(({ key, rows }) => rows.map((row) => [key, ...row])),
    };
  };
  return presenter.show({
    answer: grouped,
    noun: "group",
    columns: [],
    terminal: (_, screen) => groupedTable(grid(selected ?? screenColumns(answer, notes, asked)), screen),
    piped: (_, screen) => pipedTable(keyed(), screen),
    formats: { md: () => groupedMarkdown(grid(columns)), csv: () => csv(keyed()), tsv: () => tsv(keyed()) },
  });
}
