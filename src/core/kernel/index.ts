// The kernel: vori's performance-critical loops over bytes, written in AssemblyScript and compiled to WebAssembly by
// `scripts/build-kernel.js`. `core/markdown/kernel.ts` loads it.
// Its largest part is the Markdown scanner in `markdown/`: `blocks.ts` walks a note line by line, `containers.ts`
// strips blockquote and list markers, and `inline.ts` parses each block's text. They report to the callbacks in
// `host.ts`.
import { allocate } from "./bytes";

export { codeUnitsIn, newlinesIn } from "./bytes";
export { escapeJson } from "./json-writer";
export { scan } from "./markdown/blocks";
export { containsCheckbox } from "./markdown/leaves";
export { findNeedle, setNeedle } from "./needle";
export { bareClosingFence, containsNulOrCr } from "./note-shape";
export { plainYamlKeys, plainYamlToJson } from "./plain-yaml";
export { blank, blankAddresses } from "./search/addresses";
export { countMatches, nextMatch } from "./search/count-matches";
export { addWords, beginWords } from "./search/words";

const PAGE_BITS = 16;
/** Padding around the input, because some loops read a few bytes before its start or past its end. */
const MARGIN = 64;

/**
 * The start of free memory. The kernel allocates only at startup, so everything from here on is for input and output.
 */
const free = allocate(MARGIN) + MARGIN;

/** Grows memory so that the input area has at least `bytes` bytes, and returns the area's address. */
export function reserve(bytes: i32): i32 {
  const missing = ((free + bytes + MARGIN) >> PAGE_BITS) + 1 - memory.size();
  if (missing > 0 && memory.grow(missing) < 0) unreachable();
  return free;
}
