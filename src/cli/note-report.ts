import type { Column } from "../answers/columns.ts";
import { groupNotes } from "../answers/groups.ts";
import type { NoteAnswer } from "../answers/note-object.ts";
import { type JsonObject, textOf } from "../common/json.ts";
import { flatten, itemsOf, itemText } from "../core/facts/property-paths.ts";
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

function summaryOf(properties: JsonObject): string {
  const parts: string[] = [];
  for (const [key, value] of flatten(properties)) {
    const text = key === "title" ? "" : textOf(itemsOf(value).map(itemText));
    if (text !== "") parts.push(`${key}: ${text}`);
  }
  return parts.join("; ");
}

const PATH: Column<Note> = { name: "path", value: (note) => note.path };
const TITLE: Column<Note> = { name: "title", value: (note) => note.title };
const propertiesColumn = ({ propertiesOf }: NoteAnswer): Column<Note> => ({
  name: "properties",
  value: (note) => summaryOf(propertiesOf(note)),
});

/** Picks the columns for a terminal. The title is omitted when it mostly repeats the file name. */
function screenColumns(answer: NoteAnswer, notes: Note[]): Column<Note>[] {
  const titled = notes.filter((note) => note.title !== note.name).length;
  return titled * 4 >= notes.length ? [PATH, TITLE, propertiesColumn(answer)] : [PATH, propertiesColumn(answer)];
}

/** The report for commands that list notes. `leading` columns are shown before the usual ones. */
export function noteReport(answer: NoteAnswer, leading: Column<Note>[] = []): Report<Note> {
  return {
    answer,
    noun: "note",
    columns: [PATH, TITLE, ...leading, propertiesColumn(answer)],
    terminal(notes, screen) {
      const columns = [...leading, ...screenColumns(answer, notes)];
      return fittedTable(gridOf(columns, notes), screen, columns.length - 1);
    },
  };
}

/** Prints a list of notes, grouped if `--group-by` was given. */
export async function showNotes(
  { context, presenter }: Call,
  answer: NoteAnswer,
  options: Values<OutputFlags> & { groupBy?: string | undefined },
): Promise<undefined> {
  const groupName = options.groupBy;
  if (groupName === undefined || presenter.format === "paths") return presenter.show(noteReport(answer));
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
    terminal: (_, screen) => groupedTable(grid(selected ?? screenColumns(answer, notes)), screen),
    piped: (_, screen) => pipedTable(keyed(), screen),
    formats: { md: () => groupedMarkdown(grid(columns)), csv: () => csv(keyed()), tsv: () => tsv(keyed()) },
  });
}
