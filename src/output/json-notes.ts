import type { SplitRecord } from "../library/answer.ts";
import { BACKSLASH } from "../markdown/codes.ts";
import { jsonText } from "./json.ts";

const LONGEST_ESCAPE = 6;
const PUNCTUATION_BYTES = 16;
/** Room for the worst case is made for this much at a time. */
const SLICE_BYTES = 16 << 10;
/** The first byte of U+0080 to U+00BF, among which are control characters. */
const HIGH_CONTROL_LEAD = 0xc2;
const IN_HEX = 1;

/** By byte: 0 for one that stands as it is, else the letter of its escape. */
const ESCAPES = new Uint8Array(256).fill(IN_HEX, 0, 32);
for (const character of '"\\\b\f\n\r\t') ESCAPES[character.charCodeAt(0)] = JSON.stringify(character).charCodeAt(2);
ESCAPES[0x7f] = ESCAPES[HIGH_CONTROL_LEAD] = IN_HEX;

function escapeInto(line: Buffer, start: number, text: Buffer): number {
  let length = start;
  for (let at = 0; at < text.length; at++) {
    const byte = text[at] ?? 0;
    const letter = ESCAPES[byte] ?? 0;
    if (letter === 0 || (byte === HIGH_CONTROL_LEAD && (text[at + 1] ?? 0) > 0x9f)) line[length++] = byte;
    else if (letter !== IN_HEX) {
      line[length++] = BACKSLASH;
      line[length++] = letter;
    } else {
      const code = byte === HIGH_CONTROL_LEAD ? (text[++at] ?? 0) : byte;
      length += line.write(`\\u${code.toString(16).padStart(4, "0")}`, length);
    }
  }
  return length;
}

/**
 * What `jsonText` gives for each whole record, as an array or as JSON Lines. Bodies go from bytes to bytes, ten times
 * as fast as through a string. Each line lasts until the next is asked for.
 */
export function* noteLines<Row>(
  rows: Row[],
  split: (row: Row) => SplitRecord,
  asArray: boolean,
): Generator<string | Buffer> {
  if (asArray) yield rows.length > 0 ? "[" : "[]";
  let line = Buffer.allocUnsafe(SLICE_BYTES * LONGEST_ESCAPE * 2);
  let length = 0;
  const makeRoom = (bytes: number): void => {
    const needed = length + bytes + PUNCTUATION_BYTES;
    if (needed > line.length) line = Buffer.concat([line.subarray(0, length)], Math.max(needed, line.length * 2));
  };
  for (const [index, row] of rows.entries()) {
    const { rest, body } = split(row);
    const head = jsonText(rest);
    length = 0;
    makeRoom(Buffer.byteLength(head));
    length = line.write(head) - 1;
    length += line.write(',"body":"', length);
    for (let from = 0, to = 0; from < body.length; from = to) {
      to = from + SLICE_BYTES + (body[from + SLICE_BYTES - 1] === HIGH_CONTROL_LEAD ? 1 : 0);
      makeRoom((to - from) * LONGEST_ESCAPE);
      length = escapeInto(line, length, body.length <= SLICE_BYTES ? body : body.subarray(from, to));
    }
    yield line.subarray(0, length + line.write(asArray && index < rows.length - 1 ? '"},' : '"}', length));
  }
  if (asArray && rows.length > 0) yield "]";
}
