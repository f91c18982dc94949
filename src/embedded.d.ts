/** A text that the build embeds. `scripts/embedded.js` declares each one. */
declare module "embedded:*" {
  const text: string;
  export default text;
}

/** The kernel in base64, from `scripts/build-kernel.js`. */
declare module "#kernel/wasm" {
  const base64: string;
  export default base64;
}

declare module "sql.js/dist/sql-asm-memory-growth.js" {
  import type { SqlJsStatic } from "sql.js";

  export default function initSqlJs(): Promise<
    SqlJsStatic & { _malloc(bytes: number): number; _free(address: number): void }
  >;
}
