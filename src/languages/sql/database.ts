import type { Database, SqlJsStatic } from "sql.js";
import { dateAt } from "../../core/facts/dates.ts";
import type { LinkGraph } from "../../core/graph/link-graph.ts";
import type { Note } from "../../core/vault/note.ts";
import { createIndexes, createTable, type FillOptions, type SqlTable, TABLES } from "./tables.ts";

export interface SqlEngine {
  Database: SqlJsStatic["Database"];
  /**
   * SQLite's memory limit in bytes, for the tables and the running statement. The rows returned to JavaScript have a
   * separate limit of a quarter of this.
   */
  maxMemory: number;
}

/**
 * Returns the SQL placeholder for inserting into a column. sql.js binds integers over 32 bits as REAL, so for a column
 * with no declared type, whole numbers are cast back to INTEGER.
 */
function parameter(column: string, index: number): string {
  const value = `?${index + 1}`;
  const isWhole = `typeof(${value}) = 'real' AND ${value} = CAST(${value} AS INTEGER) AND abs(${value}) < 1 << 53`;
  return column.includes(" ") ? value : `iif(${isWhole}, CAST(${value} AS INTEGER), ${value})`;
}

/**
 * Caps SQLite's memory. Temporary data is kept in SQLite's heap, because otherwise large sorts would spill into
 * sql.js's in-memory file system, which the cap does not cover.
 */
function limitMemory(database: Database, bytes: number): void {
  const cacheKiB = bytes / 2 / 1024;
  database.run(`PRAGMA hard_heap_limit = ${bytes}; PRAGMA temp_store = MEMORY; PRAGMA cache_size = -${cacheKiB}`);
}

/**
 * Returns a value that changes whenever a table must be refilled although the notes are the same. For example, task
 * urgency depends on the current day.
 */
function variantOf({ name }: SqlTable, { withBodies, withStats, now, linksOf }: FillOptions): unknown {
  if (name === "notes") return `${withBodies} ${withStats}`;
  if (name === "tasks") return dateAt(now).day;
  return name === "links" ? linksOf : "";
}

/** An in-memory database whose tables are filled when a statement first reads them. */
export class VaultDatabase {
  readonly database: Database;
  private readonly variants = new Map<SqlTable, unknown>();
  /** A weak reference, so that a cached database does not keep an unused vault in memory. */
  private readonly origin: WeakRef<LinkGraph>;
  private readonly paths: string[];

  constructor(
    private readonly engine: SqlEngine,
    graph: LinkGraph,
    notes: Note[],
  ) {
    this.origin = new WeakRef(graph);
    this.paths = notes.map(({ path }) => path);
    this.database = new engine.Database();
    limitMemory(this.database, engine.maxMemory);
    this.database.run(TABLES.flatMap((table) => [createTable(table), ...createIndexes(table)]).join("\n"));
    // This transaction is never committed. A commit would copy every page from SQLite's cache into sql.js's in-memory
    // file, costing time and memory.
    this.database.run("BEGIN");
  }

  isOf(engine: SqlEngine, graph: LinkGraph, notes: Note[]): boolean {
    const { paths } = this;
    return (
      engine === this.engine &&
      graph === this.origin.deref() &&
      notes.length === paths.length &&
      notes.every(({ path }, index) => path === paths[index])
    );
  }

  fill(tables: SqlTable[], notes: Note[], fillOptions: FillOptions): void {
    const { database, variants } = this;
    const due = tables.filter((table) => variants.get(table) !== variantOf(table, fillOptions));
    database.run(`PRAGMA query_only = OFF; ${due.map(({ name }) => `DELETE FROM ${name};`).join("")}`);
    const inserts = due.map((table) => ({
      table,
      insert: database.prepare(`INSERT INTO ${table.name} VALUES (${table.columns.map(parameter).join(", ")})`),
    }));
    for (const note of due.length > 0 ? notes : []) {
      for (const { table, insert } of inserts) {
        for (const row of table.rowsOf(note, fillOptions))
          insert.run(row.map((value) => (typeof value === "boolean" ? Number(value) : value)));
      }
    }
    for (const { table, insert } of inserts) {
      insert.free();
      variants.set(table, variantOf(table, fillOptions));
    }
    database.run("PRAGMA query_only = ON");
  }
}
