import type { SplitRecord } from "../answers/answer.ts";
import { HIGH_CONTROL_LEAD } from "../core/kernel/codes.ts";
import { memory } from "../core/markdown/host/memory.ts";
import { INPUT, kernel, loadBytes, outputAfter } from "../core/markdown/kernel.ts";
import { jsonText } from "./json.ts";

/**
 * Note bodies are JSON-escaped in slices of this size, because the WebAssembly escaper reserves six times its input's
 * size for the output.
 */
const SLICE_BYTES = 16 << 10;

function escaped(text: Buffer): Buffer {
  const end = loadBytes(text);
  const output = outputAfter(end, text.length);
  return memory.bytes.subarray(output, kernel.escapeJson(INPUT, end, output));
}

/**
 * Produces the same text as `jsonArray` or `jsonLines` for whole notes, but escapes bodies as bytes, which is several
 * times faster. A yielded buffer is reused, so write it out before requesting the next one.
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
      // Do not split a two-byte control character between slices, or it would not be escaped.
      to = from + SLICE_BYTES + (body[from + SLICE_BYTES - 1] === HIGH_CONTROL_LEAD ? 1 : 0);
      yield escaped(body.length <= SLICE_BYTES ? body : body.subarray(from, to));
    }
    before = between;
  }
  if (rows.length > 0) yield closing;
  else if (asArray) yield "[]\n";
}
