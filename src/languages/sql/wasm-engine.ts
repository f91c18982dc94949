import deflated from "embedded:sqlite";
import { inflateSync } from "node:zlib";
import initSqlJs from "sql.js";
import type { SqlEngine } from "./database.ts";

const wasmBinary = new Uint8Array(inflateSync(Buffer.from(deflated, "base64"))).buffer;

/** SQLite as WebAssembly, the faster of sql.js's builds. */
export const sqlite: SqlEngine = { Database: (await initSqlJs({ wasmBinary })).Database, maxMemory: 1024 << 20 };
