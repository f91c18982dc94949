// Cheap looks at a note's bytes that spare a scan. Each may say yes wrongly.
import { CLOSE_BRACKET, NONE, OPEN_BRACKET } from "../kernel/codes.ts";
import { indexOf } from "./bytes.ts";

/** Whether a line ends as the `===` or `---` under a heading usually does. */
export const mayHoldUnderline = (bytes: Buffer, start: number): boolean =>
  bytes.includes("==\n", start) || bytes.includes("--\n", start);

const continuesCharacter = (byte: number | undefined): boolean => ((byte ?? 0) & 0xc0) === 0x80;

/** Whether a `[` with one character and a `]` after it stands anywhere. */
export function mayHoldTask(bytes: Buffer, start: number): boolean {
  for (let at = indexOf(bytes, OPEN_BRACKET, start); at !== NONE; at = indexOf(bytes, OPEN_BRACKET, at + 1)) {
    let close = at + 2;
    while (continuesCharacter(bytes[close])) close++;
    if (bytes[close] === CLOSE_BRACKET) return true;
  }
  return false;
}
