import initSqlJs from "sql.js/dist/sql-asm-memory-growth.js";
import type { SqlEngine } from "./database.ts";

const maxMemory = 256 << 20;
const engine = await initSqlJs();

// Reserve all the memory up front, which is free until used. Otherwise the heap is copied each time it grows by 20%.
engine._free(engine._malloc(maxMemory));

/**
 * SQLite compiled to JavaScript. The server uses it because Bun cannot terminate a thread that is running WebAssembly.
 */
export const sqlite: SqlEngine = { Database: engine.Database, maxMemory };
