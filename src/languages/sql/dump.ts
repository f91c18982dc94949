import type { Scalar } from "../../common/json.ts";
import type { QueryContext } from "../../core/select/query-context.ts";
import type { Note } from "../../core/vault/note.ts";
import { createIndexes, createTable, TABLES } from "./tables.ts";

function literal(value: Scalar): string {
  if (typeof value !== "string") return value === null ? "NULL" : String(Number(value));
  // Hex-encode control characters: they are unsafe in a terminal, and the sqlite3 shell drops some of them.
  return /(?![\n\t])\p{Cc}/u.test(value)
    ? `CAST(X'${Buffer.from(value).toString("hex")}' AS TEXT)`
    : `'${value.replaceAll("'", "''")}'`;
}

/** Yields the lines of an SQL script that recreates the tables in the sqlite3 shell. */
export function* dumpScript({ graph, now, options: { linksOf } }: QueryContext, notes: Note[]): Generator<string> {
  yield "BEGIN;";
  yield* TABLES.map(createTable);
  for (const note of notes) {
    for (const table of TABLES) {
      for (const row of table.rowsOf(note, { graph, now, linksOf, withBodies: true, withStats: true }))
        yield `INSERT INTO ${table.name} VALUES (${row.map(literal).join(", ")});`;
    }
  }
  yield* TABLES.flatMap(createIndexes);
  yield "COMMIT;";
}
