import type { SplitRecord } from "../library/answer.ts";
import { memory } from "../markdown/host/memory.ts";
import { INPUT, kernel, loadForJson } from "../markdown/kernel.ts";
import { jsonText } from "./json.ts";

const PUNCTUATION_BYTES = 16;
/** The kernel makes room for the worst case, so it is given this much at a time. */
const SLICE_BYTES = 64 << 10;
/** The first byte of U+0080 to U+00BF, among which are control characters. */
const HIGH_CONTROL_LEAD = 0xc2;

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
  let line = Buffer.allocUnsafe(SLICE_BYTES);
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
      const end = loadForJson(body.length <= SLICE_BYTES ? body : body.subarray(from, to));
      const escapedEnd = kernel.escapeJson(INPUT, end, end + 1);
      makeRoom(escapedEnd - end);
      length += memory.bytes.copy(line, length, end + 1, escapedEnd);
    }
    yield line.subarray(0, length + line.write(asArray && index < rows.length - 1 ? '"},' : '"}', length));
  }
  if (asArray && rows.length > 0) yield "]";
}
