import initSqlJs from "sql.js/dist/sql-asm-memory-growth.js";
import type { SqlEngine } from "./database.ts";

/** The same SQLite as JavaScript, for the server: Bun cannot end a thread that is running WebAssembly. */
export const sqlite: SqlEngine = { Database: (await initSqlJs()).Database, maxMemory: 256 << 20 };
