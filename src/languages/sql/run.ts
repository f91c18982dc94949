import type { Database, SqlJsStatic, SqlValue } from "sql.js";
import { causeOf, usageError, VoriError } from "../../common/errors.ts";
import type { JsonObject, Scalar } from "../../common/json.ts";
import { didYouMean } from "../../common/suggest.ts";
import { uniqueNames } from "../../facts/note-data.ts";
import type { LinkGraph } from "../../graph/link-graph.ts";
import type { Note } from "../../vault/note.ts";
import { createIndexes, createTable, type Filling, type SqlTable, TABLES } from "./tables.ts";

export interface SqlResult {
  columns: string[];
  rows: JsonObject[];
}

const READ_ONLY = "The vault is read-only: only statements that read, such as SELECT, can be run.";
/** Opcodes that change a database or the connection without opening a write transaction. */
const CHANGING = new Set(["Vacuum", "AutoCommit", "Savepoint", "Expire", "JournalMode", "Checkpoint", "ParseSchema"]);
/** The ways to read a column without naming it: any `*` but that of `count(*)`, and a natural join. */
const UNNAMED_COLUMNS = /\*(?!\s*\))|natural/i;
const LEADING_COMMENTS = /^(?:\s|--[^\n]*|\/\*.*?\*\/|;)*/s;

function soleStatement(database: Database, text: string): string {
  const statements: string[] = [];
  for (const statement of database.iterateStatements(text))
    statements.push(statement.getSQL().replace(LEADING_COMMENTS, ""));
  const [first] = statements;
  if (first === undefined) throw usageError("The SQL statement is empty.");
  if (statements.length > 1) throw usageError("The vault is read-only, and one statement can be run at a time.");
  return first;
}

/** Asks SQLite's own plan which tables the statement reads, and refuses it if the plan writes. */
function tablesRead(database: Database, statement: string): SqlTable[] {
  const plan = database.exec(`EXPLAIN ${statement.replace(/^explain(?:\s+query\s+plan)?/i, "")}`)[0]?.values ?? [];
  const pages = new Set<SqlValue | undefined>();
  const isPragmaQuery = /^pragma[^=]*$/i.test(statement);
  for (const [, opcode, , operand] of plan) {
    if ((opcode === "Transaction" && operand !== 0) || (CHANGING.has(String(opcode)) && !isPragmaQuery))
      throw usageError(READ_ONLY);
    if (opcode === "OpenRead" || opcode === "ReopenIdx") pages.add(operand);
  }
  const owners = database.exec("SELECT rootpage, tbl_name FROM sqlite_schema")[0]?.values ?? [];
  return TABLES.filter(({ name }) => owners.some(([page, owner]) => owner === name && pages.has(page)));
}

function fill(database: Database, tables: SqlTable[], notes: Note[], filling: Filling): void {
  const inserts = tables.map((table) => ({
    table,
    insert: database.prepare(`INSERT INTO ${table.name} VALUES (${table.columns.map(() => "?").join(", ")})`),
  }));
  // Never committed, so the pages stay in this cache of 256 MiB and are not copied to a file that sql.js emulates.
  database.run("PRAGMA cache_size = -262144; BEGIN");
  for (const note of notes) {
    for (const { table, insert } of inserts) {
      for (const row of table.rowsOf(note, filling))
        insert.run(row.map((value) => (typeof value === "boolean" ? Number(value) : value)));
    }
  }
  database.run("PRAGMA query_only = ON");
}

function toScalar(value: SqlValue | undefined): Scalar {
  if (value instanceof Uint8Array) return Buffer.from(value).toString("hex");
  return typeof value === "number" && !Number.isFinite(value) ? null : (value ?? null);
}

function explain(error: unknown): VoriError {
  if (error instanceof VoriError) return error;
  const cause = causeOf(error);
  if (/readonly|may not be modified|already exists/.test(cause)) return usageError(READ_ONLY);
  const [, kind, name] = /^no such (table|column): (?:\w+\.)?(.+)$/.exec(cause) ?? [];
  const known =
    kind === "table"
      ? TABLES.map((table) => table.name)
      : TABLES.flatMap(({ columns }) => columns.map((column) => column.replace(/ .*/, "")));
  return usageError(
    `SQLite: ${cause}.${
      name
        ? didYouMean(
            name,
            known.filter((each) => each !== name),
          )
        : ""
    }`,
  );
}

/** Runs one statement on a database that lives in memory for this call. It stops after `maxRows`. */
export function runSql(
  sqlite: SqlJsStatic,
  graph: LinkGraph,
  notes: Note[],
  text: string,
  maxRows = Infinity,
): SqlResult {
  const database = new sqlite.Database();
  try {
    database.run(TABLES.flatMap((table) => [createTable(table), ...createIndexes(table)]).join("\n"));
    const source = soleStatement(database, text);
    const mayRead = (columns: RegExp): boolean => columns.test(source) || UNNAMED_COLUMNS.test(source);
    const filling = { graph, withBodies: mayRead(/body/i), withStats: mayRead(/size|mtime/i) };
    fill(database, tablesRead(database, source), notes, filling);
    const statement = database.prepare(source);
    const columns = uniqueNames(statement.getColumnNames());
    const rows: JsonObject[] = [];
    while (rows.length < maxRows && statement.step()) {
      const values = statement.get();
      rows.push(Object.fromEntries(columns.map((column, index) => [column, toScalar(values[index])])));
    }
    return { columns, rows };
  } catch (error) {
    throw explain(error);
  } finally {
    database.close();
  }
}
