import initSqlJs from "sql.js/dist/sql-asm-memory-growth.js";
import type { SqlEngine } from "./database.ts";

const maxMemory = 256 << 20;
const engine = await initSqlJs();

// Grow the heap to its maximum now, since untouched pages use no physical memory. Otherwise the whole heap is copied
// each time it grows by 20%.
engine._free(engine._malloc(maxMemory));

/**
 * SQLite compiled to JavaScript. The servers use this slower build to enforce their time limit, because Bun cannot
 * terminate a thread that is running WebAssembly.
 */
export const sqlite: SqlEngine = { Database: engine.Database, maxMemory };
