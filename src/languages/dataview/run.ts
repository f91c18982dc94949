import type { Test } from "../../common/collections.ts";
import { isOutside } from "../../common/paths.ts";
import type { QueryContext } from "../../core/select/query-context.ts";
import type { VaultFile } from "../../core/vault/file.ts";
import { Note } from "../../core/vault/note.ts";
import { resultMeter } from "../limits/budget.ts";
import { tableOf } from "./csv.ts";
import { Environment } from "./environment.ts";
import { hintAtMistakes } from "./hints.ts";
import { FileLink } from "./link.ts";
import { type Item, itemUnder } from "./metadata/items.ts";
import { evaluator, mapRows, type Row, valueOnce } from "./rows.ts";
import type { Settings } from "./settings.ts";
import { applyClauses } from "./shared-clauses.ts";
import { sharedStep } from "./shared-step.ts";
import { filesOf } from "./sources.ts";
import type { Query } from "./syntax/tree.ts";
import { setClock } from "./time.ts";
import { type Fields, is, type Value } from "./values.ts";

export interface RunOptions {
  /** The note that `this` and `[[]]` refer to. Links in the query resolve relative to it. */
  current?: Note | undefined;
  /** Filters the files selected by FROM. Excluded notes can still be reached through links. */
  isChosen?: Test<VaultFile> | undefined;
}

export interface ResultRow {
  /** The row's column values. For a task, these are the keys of its groups, outermost first. */
  cells: Value[];
  file: VaultFile | undefined;
  /** The task of a TASK row. `fields` includes any fields added by FLATTEN. */
  task?: { item: Item; fields: Fields };
}

export interface Result {
  type: Query["type"];
  /** The column headers of a TABLE. Empty for other query types. */
  headers: string[];
  /** A name for each cell of a row. Unlike `headers`, this is set for every query type. */
  names: string[];
  rows: ResultRow[];
  settings: Settings;
}

/** A task's fields, falling back to its page's fields for keys that the task lacks. */
class TaskRow implements Fields {
  constructor(
    readonly below: Item,
    private readonly page: Fields,
  ) {}

  get(key: string): Value | undefined {
    const own = this.below.get(key);
    return own === undefined ? this.page.get(key) : own;
  }

  keys(): Iterable<string> {
    return new Set([...this.below.keys(), ...this.page.keys()]);
  }
}

function rowsOf(file: VaultFile, { query, pages }: Environment): Row[] {
  const { path } = file;
  if (!(file instanceof Note)) return file.extension === "csv" && query.type !== "task" ? tableOf(file).rows : [];
  const page = pages.of(file);
  if (query.type !== "task") return [{ id: new FileLink(path), fields: page, file, place: path }];
  return page.tasks.map((task) => ({
    id: null,
    fields: new TaskRow(task, page),
    file,
    place: `${path}:${task.written.line}`,
  }));
}

/**
 * Returns the names of the result's groupings, outermost first. `FLATTEN x` after `GROUP BY x` removes that grouping
 * from the list.
 */
function groupNames({ clauses }: Query): string[] {
  const names: string[] = [];
  for (const clause of clauses) {
    if (clause.kind === "GROUP BY") names.unshift(clause.name);
    else if (clause.kind === "FLATTEN" && clause.name === names[0]) names.shift();
  }
  return names;
}

/** Returns the tasks in one row of a TASK query, recursing into groups and collecting their keys. */
function tasksIn(fields: Fields, keys: Value[]): ResultRow[] {
  const item = itemUnder(fields);
  if (item) return [{ cells: keys, file: item.note, task: { item, fields } }];
  const inner = [...keys, fields.get("key") ?? null];
  return [fields.get("rows")].flat().flatMap((member) => (is("object", member) ? tasksIn(member, inner) : []));
}

function shown(rows: Row[], env: Environment): Pick<Result, "names" | "rows"> {
  const { query, settings } = env;
  const { type, columns } = query;
  const groups = groupNames(query).map((name) => name || settings.tableGroupColumnName);
  if (type === "task") return { names: groups, rows: rows.flatMap(({ fields }) => tasksIn(fields, [])) };
  resultMeter()(rows.length * columns.length);
  // If two columns have the same name, both show the later column's value.
  const byName = new Map(columns.map(({ name, expression }) => [name, evaluator(expression, env)]));
  const showsId = query.showsId || (type === "list" && columns.length === 0);
  const cellsOf = ({ id, fields }: Row): Value[] => {
    const values = new Map([...byName].map(([name, evaluate]) => [name, evaluate(fields)]));
    const cells = columns.map(({ name }) => values.get(name) ?? null);
    return type === "calendar" ? [...cells, fields.get("file") ? id : null] : showsId ? [id, ...cells] : cells;
  };
  const idName = groups[0] ?? settings.tableIdColumnName;
  const names = columns.map(({ name }) => (type === "list" ? "value" : name));
  return {
    names: type === "calendar" ? ["date", idName] : showsId ? [idName, ...names] : names,
    rows: mapRows(type.toUpperCase(), rows, env, (row) => ({ cells: cellsOf(row), file: row.file })),
  };
}

const sharedStart = sharedStep<{ rows: Row[]; table: VaultFile | undefined }>();
const sharedShown = sharedStep<Pick<Result, "names" | "rows">>();

/** Returns the rows selected by FROM, before any clause runs. */
function startOf(env: Environment, isChosen: RunOptions["isChosen"]): Row[] {
  const { from, type } = env.query;
  const all = from ? filesOf(from, env) : env.context.vault.notes;
  const files = isChosen ? all.filter(isChosen) : all;
  const { rows, table } = sharedStart(files, type === "task", env, (own) => {
    const inside = files.filter(({ path }) => !isOutside(path));
    return {
      rows: inside.flatMap((file) => rowsOf(file, own)),
      table: inside.find(({ extension }) => extension === "csv"),
    };
  });
  env.table = table;
  return rows;
}

/** Runs a query. Throws a usage error if a step fails on every row or exceeds a limit. Other problems become hints. */
export function runQuery(context: QueryContext, query: Query, { current, isChosen }: RunOptions = {}): Result {
  setClock(context.now);
  const env = new Environment(context, query, current);
  const { type, columns, showsId } = query;
  const { settings } = env;
  if (type === "value") {
    const cells = columns.map(({ expression }) => valueOnce(expression, env));
    hintAtMistakes([], env);
    return { type, headers: [], names: ["value"], rows: [{ cells, file: undefined }], settings };
  }
  const start = startOf(env, isChosen);
  const left = applyClauses(start, env);
  const { names, rows } = sharedShown(left, [type, columns, showsId, groupNames(query)], env, (own) =>
    shown(left, own),
  );
  hintAtMistakes(start, env);
  return { type, headers: type === "table" ? names : [], names, rows, settings };
}
