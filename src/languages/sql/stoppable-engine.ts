import initSqlJs from "sql.js/dist/sql-asm-memory-growth.js";
import type { SqlEngine } from "./database.ts";

const maxMemory = 256 << 20;
const engine = await initSqlJs();

// Its memory grows by copying, a fifth at a time. All the room at once costs nothing until it is used.
engine._free(engine._malloc(maxMemory));

/** The same SQLite as JavaScript, for the server: Bun cannot end a thread that is running WebAssembly. */
export const sqlite: SqlEngine = { Database: engine.Database, maxMemory };
