// The loops over bytes, in AssemblyScript. `markdown/kernel.ts` loads them, and `scripts/build-kernel.js` compiles them.
// The largest is the scanner in `markdown/`. There `blocks.ts` goes through a note line by line, `containers.ts` takes off
// the marks of quotes and lists, and `inline.ts` reads the text of each block. They report to the functions of `host.ts`.
import { allocate } from "./bytes";

export { codeUnitsIn, newlinesIn } from "./bytes";
export { escapeJson } from "./json-writer";
export { scan } from "./markdown/blocks";
export { holdsCheckbox } from "./markdown/leaves";
export { findNeedle, setNeedle } from "./needle";
export { bareClosingFence, holdsZeroOrReturn } from "./note-shape";
export { plainYamlKeys, plainYamlToJson } from "./plain-yaml";
export { blank, blankAddresses } from "./search/addresses";
export { tallyText } from "./search/tally";
export { addWords, beginWords } from "./search/words";

const PAGE_BITS = 16;
/** Room for the loops that look a little before and after their input. */
const MARGIN = 64;

/** Nothing is allocated after the start, so the rest of the memory is free for input and output. */
const free = allocate(MARGIN) + MARGIN;

/** Makes room for this many bytes, and gives their address. */
export function reserve(bytes: i32): i32 {
  const missing = ((free + bytes + MARGIN) >> PAGE_BITS) + 1 - memory.size();
  if (missing > 0 && memory.grow(missing) < 0) unreachable();
  return free;
}
