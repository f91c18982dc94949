import type { SqlJsStatic } from "sql.js";
import initSqlJs from "sql.js/dist/sql-asm-memory-growth.js";

/** The same SQLite as JavaScript, for the server: Bun cannot end a thread that is running WebAssembly. */
export const sqlite: SqlJsStatic = await initSqlJs();
