declare const Bun: { inflateSync(deflated: Uint8Array): Uint8Array } | undefined;

/** Decodes and inflates a base64 string that `scripts/write-packed.js` wrote. */
export function unpacked(text: string): Uint8Array {
  const deflated = Buffer.from(text, "base64");
  // Use Bun's own function, because loading `node:zlib` in Bun takes longer than the inflating.
  if (typeof Bun !== "undefined") return Bun.inflateSync(deflated);
  const { inflateRawSync }: typeof import("node:zlib") = require("node:zlib");
  return inflateRawSync(deflated);
}
