import type { SplitRecord } from "../answers/answer.ts";
import { HIGH_CONTROL_LEAD } from "../core/kernel/codes.ts";
import { memory } from "../core/markdown/host/memory.ts";
import { INPUT, kernel, loadBytes, outputAfter } from "../core/markdown/kernel.ts";
import { jsonText } from "./json.ts";

/** The kernel makes room for the worst case, so it is given this much at a time. */
const SLICE_BYTES = 16 << 10;

function escaped(text: Buffer): Buffer {
  const end = loadBytes(text);
  const output = outputAfter(end, text.length);
  return memory.bytes.subarray(output, kernel.escapeJson(INPUT, end, output));
}

/**
 * The text of `jsonArray` or `jsonLines` for whole notes, in pieces of which each lasts until the next is asked for.
 * Bodies go from bytes to bytes, several times as fast as through a string.
 */
export function* noteJson<Row>(
  rows: Row[],
  split: (row: Row) => SplitRecord,
  asArray: boolean,
): Generator<string | Buffer> {
  const [opening, between, closing] = asArray ? ["[\n", '"},\n', '"}\n]\n'] : ["", '"}\n', '"}\n'];
  let before = opening;
  for (const row of rows) {
    const { rest, body } = split(row);
    yield `${before}${jsonText(rest).slice(0, -1)},"body":"`;
    for (let from = 0, to = 0; from < body.length; from = to) {
      // A control character of two bytes must not be split between slices.
      to = from + SLICE_BYTES + (body[from + SLICE_BYTES - 1] === HIGH_CONTROL_LEAD ? 1 : 0);
      yield escaped(body.length <= SLICE_BYTES ? body : body.subarray(from, to));
    }
    before = between;
  }
  if (rows.length > 0) yield closing;
  else if (asArray) yield "[]\n";
}
