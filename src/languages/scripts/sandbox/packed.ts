declare const Bun: { inflateSync(deflated: Uint8Array): Uint8Array } | undefined;

/** The bytes of a text that `scripts/build-sandbox.js` has deflated and written in base64. */
export function unpacked(text: string): Uint8Array {
  const deflated = Buffer.from(text, "base64");
  // Bun takes longer to load `node:zlib` than to inflate.
  if (typeof Bun !== "undefined") return Bun.inflateSync(deflated);
  const { inflateRawSync }: typeof import("node:zlib") = require("node:zlib");
  return inflateRawSync(deflated);
}
