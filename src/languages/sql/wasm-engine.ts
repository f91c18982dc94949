import wasmBase64 from "embedded:sqlite";
import initSqlJs, { type SqlJsStatic } from "sql.js";

/** SQLite as WebAssembly, the faster of sql.js's builds. */
export const sqlite: SqlJsStatic = await initSqlJs({
  wasmBinary: new Uint8Array(Buffer.from(wasmBase64, "base64")).buffer,
});
