import type { Database, SqlJsStatic } from "sql.js";
import { dateAt } from "../../core/facts/dates.ts";
import type { LinkGraph } from "../../core/graph/link-graph.ts";
import type { Note } from "../../core/vault/note.ts";
import { createIndexes, createTable, type Filling, type SqlTable, TABLES } from "./tables.ts";

export interface SqlEngine {
  Database: SqlJsStatic["Database"];
  /** The bytes that SQLite may use for a statement and its tables. The result may take a quarter as many again. */
  maxMemory: number;
}

/** sql.js binds a whole number past 32 bits as a real, which only a column with a type turns back. */
function parameter(column: string, index: number): string {
  const value = `?${index + 1}`;
  const isWhole = `typeof(${value}) = 'real' AND ${value} = CAST(${value} AS INTEGER) AND abs(${value}) < 1 << 53`;
  return column.includes(" ") ? value : `iif(${isWhole}, CAST(${value} AS INTEGER), ${value})`;
}

/** Sorting would otherwise spill into emulated files, which no limit counts. */
function limitMemory(database: Database, bytes: number): void {
  const cacheKiB = bytes / 2 / 1024;
  database.run(`PRAGMA hard_heap_limit = ${bytes}; PRAGMA temp_store = MEMORY; PRAGMA cache_size = -${cacheKiB}`);
}

/** All that a table's rows depend on beside the notes. A task's urgency changes with the day. */
function variantOf({ name }: SqlTable, { withBodies, withStats, now, linksOf }: Filling): unknown {
  if (name === "notes") return `${withBodies} ${withStats}`;
  if (name === "tasks") return dateAt(now).day;
  return name === "links" ? linksOf : "";
}

/** A database in memory, whose tables are filled when a statement first reads them. */
export class VaultDatabase {
  readonly database: Database;
  private readonly variants = new Map<SqlTable, unknown>();
  /** Weak, so that a vault which is no longer used does not stay in memory for its database. */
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
    // Never committed, so the pages stay in the cache and are not copied to a file that sql.js emulates.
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

  fill(tables: SqlTable[], notes: Note[], filling: Filling): void {
    const { database, variants } = this;
    const due = tables.filter((table) => variants.get(table) !== variantOf(table, filling));
    database.run(`PRAGMA query_only = OFF; ${due.map(({ name }) => `DELETE FROM ${name};`).join("")}`);
    const inserts = due.map((table) => ({
      table,
      insert: database.prepare(`INSERT INTO ${table.name} VALUES (${table.columns.map(parameter).join(", ")})`),
    }));
    for (const note of due.length > 0 ? notes : []) {
      for (const { table, insert } of inserts) {
        for (const row of table.rowsOf(note, filling))
          insert.run(row.map((value) => (typeof value === "boolean" ? Number(value) : value)));
      }
    }
    for (const { table, insert } of inserts) {
      insert.free();
      variants.set(table, variantOf(table, filling));
    }
    database.run("PRAGMA query_only = ON");
  }
}
