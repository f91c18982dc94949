import wasmBase64 from "embedded:sqlite";
import initSqlJs from "sql.js";
import type { SqlEngine } from "./run.ts";

const wasmBinary = new Uint8Array(Buffer.from(wasmBase64, "base64")).buffer;

/** SQLite as WebAssembly, the faster of sql.js's builds. */
export const sqlite: SqlEngine = { Database: (await initSqlJs({ wasmBinary })).Database, maxMemory: 1024 << 20 };
