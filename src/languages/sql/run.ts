// Runs SQL over a vault. `tables.ts` defines each note's rows, and `database.ts` fills the tables that a statement
// reads. The engine is `wasm-engine.ts` or `stoppable-engine.ts`. `dump.ts` prints the tables as an SQL script.
import type { Database, SqlValue, Statement } from "sql.js";
import { causeOf, usageError, VoriError } from "../../common/errors.ts";
import type { JsonObject, Scalar } from "../../common/json.ts";
import { didYouMean } from "../../common/suggest.ts";
import { uniqueNames } from "../../core/facts/note-data.ts";
import type { LinkGraph } from "../../core/graph/link-graph.ts";
import type { QueryContext } from "../../core/select/query-context.ts";
import type { Note } from "../../core/vault/note.ts";
import { type SqlEngine, VaultDatabase } from "./database.ts";
import { type SqlTable, TABLES } from "./tables.ts";

export interface SqlResult {
  columns: string[];
  rows: JsonObject[];
}

const READ_ONLY = "The vault is read-only: only statements that read, such as SELECT, can be run.";
/** Opcodes that change a database or the connection without opening a write transaction. */
const CHANGING = new Set(["Vacuum", "AutoCommit", "Savepoint", "Expire", "JournalMode", "Checkpoint", "ParseSchema"]);
/** Matches SQL that reads columns without naming them: a natural join, or any `*` except in `count(*)`. */
const UNNAMED_COLUMNS = /\*(?!\s*\))|natural/i;
/**
 * Matches a pragma that sets a heap limit. SQLite applies such a pragma as soon as it parses it, and permanently, so
 * the text must be rejected before parsing.
 */
const SETS_MEMORY_LIMIT = /\bpragma\b[^;]{0,1000}heap_limit/i;
const WRITE_REFUSED = /^(?:attempt to write a readonly database|table \w+ may not be modified|\w+ \S+ already exists)$/;
/** The approximate memory overhead of one JavaScript value, excluding its text. */
const BYTES_PER_VALUE = 48;
const LEADING_COMMENTS = /^(?:\s|--[^\n]*|\/\*.*?\*\/|;)*/s;

function soleStatement(database: Database, text: string): string {
  if (SETS_MEMORY_LIMIT.test(text)) throw usageError(READ_ONLY);
  const statements: string[] = [];
  for (const statement of database.iterateStatements(text))
    statements.push(statement.getSQL().replace(LEADING_COMMENTS, ""));
  const [first] = statements;
  if (first === undefined) throw usageError("The SQL statement is empty.");
  if (statements.length > 1) throw usageError("The vault is read-only, and one statement can be run at a time.");
  return first;
}

/** Uses EXPLAIN to find the tables that a statement reads. Throws if the statement would write. */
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

/** Declares the `useBigInt` option, which is missing from sql.js's types. */
interface ExactStatement {
  get(parameters: null, options: { useBigInt: true }): (SqlValue | bigint)[];
}

function valuesOf(statement: Statement): (SqlValue | bigint)[] {
  const values = statement.get();
  const exact: ExactStatement = statement;
  const mayBeRounded = values.some((value) => typeof value === "number" && Math.abs(value) > Number.MAX_SAFE_INTEGER);
  return mayBeRounded ? exact.get(null, { useBigInt: true }) : values;
}

function sizeOf(value: SqlValue | bigint): number {
  if (value instanceof Uint8Array) return BYTES_PER_VALUE + value.length * 2;
  return BYTES_PER_VALUE + (typeof value === "string" ? value.length : 0);
}

function toScalar(value: SqlValue | bigint | undefined): Scalar {
  if (typeof value === "bigint") return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
  if (value instanceof Uint8Array) return Buffer.from(value).toString("hex");
  return typeof value === "number" && !Number.isFinite(value) ? null : (value ?? null);
}

const inMiB = (bytes: number): string => `${bytes / 2 ** 20} MiB`;

function explain(error: unknown, maxMemory: number): VoriError {
  if (error instanceof VoriError) return error;
  const cause = causeOf(error);
  if (WRITE_REFUSED.test(cause)) return usageError(READ_ONLY);
  if (cause === "out of memory")
    return usageError(`The statement needs more than the limit of ${inMiB(maxMemory)} of memory.`);
  const [, kind, name] = /^no such (table|column): (?:\w+\.)?(.+)$/.exec(cause) ?? [];
  const known =
    kind === "table"
      ? TABLES.map((table) => table.name)
      : TABLES.flatMap(({ columns }) => columns.map((column) => column.replace(/ .*/, "")));
  const others = known.filter((each) => each !== name);
  return usageError(`SQLite: ${cause}.${name ? didYouMean(name, others) : ""}`);
}

/**
 * The last statement's database, kept for reuse. Only one is cached, because SQLite's memory is not garbage-collected.
 */
let cachedDatabase: VaultDatabase | undefined;

function databaseFor(sqlite: SqlEngine, graph: LinkGraph, notes: Note[], mayReuse: boolean): VaultDatabase {
  const last = cachedDatabase;
  cachedDatabase = undefined;
  if (mayReuse && last?.isOf(sqlite, graph, notes)) return last;
  last?.database.close();
  return new VaultDatabase(sqlite, graph, notes);
}

/** Runs one statement on an in-memory database, and returns at most `maxRows` rows. */
export function runSql(
  sqlite: SqlEngine,
  { graph, now, options: { linksOf } }: QueryContext,
  notes: Note[],
  text: string,
  maxRows: number | undefined,
): SqlResult {
  const { maxMemory } = sqlite;
  // A statement with a pragma gets a fresh database that is not cached. A pragma could change how later statements
  // behave, or reveal what earlier ones did.
  const mayKeep = graph.vault.options.isLive === true && !/pragma/i.test(text);
  const tables = databaseFor(sqlite, graph, notes, mayKeep);
  const { database } = tables;
  try {
    const source = soleStatement(database, text);
    const mayRead = (columns: RegExp): boolean => columns.test(source) || UNNAMED_COLUMNS.test(source);
    const fillOptions = { graph, now, linksOf, withBodies: mayRead(/body/i), withStats: mayRead(/size|mtime/i) };
    tables.fill(tablesRead(database, source), notes, fillOptions);
    const statement = database.prepare(source);
    const columns = uniqueNames(statement.getColumnNames());
    const rows: JsonObject[] = [];
    let size = 0;
    while (rows.length < (maxRows ?? Infinity) && statement.step()) {
      const values = valuesOf(statement);
      for (const value of values) size += sizeOf(value);
      if (size > maxMemory / 4)
        throw usageError(`The result is over the limit of ${inMiB(maxMemory / 4)}. Select less, or add a LIMIT.`);
      rows.push(Object.fromEntries(columns.map((column, index) => [column, toScalar(values[index])])));
    }
    statement.free();
    if (mayKeep) cachedDatabase = tables;
    return { columns, rows };
  } catch (error) {
    throw explain(error, maxMemory);
  } finally {
    if (cachedDatabase !== tables) database.close();
  }
}
