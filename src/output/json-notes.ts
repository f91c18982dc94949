import type { JsonObject } from "../common/json.ts";
import { jsonText } from "./json.ts";

/** A record whose last key, `body`, is still UTF-8. */
export interface SplitRecord {
  rest: JsonObject;
  body: Buffer;
}

const BACKSLASH = 92;
const LONGEST_ESCAPE = 6;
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
  let line = Buffer.allocUnsafe(1 << 20);
  for (const [index, row] of rows.entries()) {
    const { rest, body } = split(row);
    const head = jsonText(rest);
    const most = head.length * 3 + body.length * LONGEST_ESCAPE + 16;
    if (most > line.length) line = Buffer.allocUnsafe(most);
    let length = line.write(head) - 1;
    length = escapeInto(line, length + line.write(',"body":"', length), body);
    yield line.subarray(0, length + line.write(asArray && index < rows.length - 1 ? '"},' : '"}', length));
  }
  if (asArray && rows.length > 0) yield "]";
}
