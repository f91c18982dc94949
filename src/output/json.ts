import { collectGarbage } from "../common/garbage.ts";
import { isObject, type Json } from "../common/json.ts";
import type { Lines } from "./grid.ts";
import { escapeHighControls } from "./safe-text.ts";

/**
 * Above this memory use, garbage is collected while printing. Otherwise the strings of lines already printed would pile
 * up, and take as much memory again as the document.
 */
const CEILING_BYTES = 300 << 20;
const ITEMS_BETWEEN_COLLECTIONS = 8192;

export const jsonText = (value: Json, indented = false): string =>
  escapeHighControls(JSON.stringify(value, null, indented ? 2 : undefined));

/**
 * Serializes an object, yielding one line for each item of its arrays. That is several times faster than building one
 * huge string.
 */
export function* jsonDocument(document: Json, indented: boolean): Lines {
  if (indented || !isObject(document) || !Object.values(document).some(Array.isArray)) {
    yield jsonText(document, indented);
    return;
  }
  let pending = "{";
  for (const [index, [key, value]] of Object.entries(document).entries()) {
    pending += `${index > 0 ? "," : ""}${jsonText(key)}:`;
    if (!Array.isArray(value) || value.length === 0) {
      pending += jsonText(value);
      continue;
    }
    yield `${pending}[`;
    for (let at = 0; at < value.length; at++) {
      if (at % ITEMS_BETWEEN_COLLECTIONS === 0) collectGarbage(CEILING_BYTES);
      yield jsonText(value[at] ?? null) + (at < value.length - 1 ? "," : "");
    }
    pending = "]";
  }
  yield `${pending}}`;
}

/** Streams a JSON array, one item a line unless `indented`. */
export function* jsonArray(items: Iterable<Json>, indented: boolean): Lines {
  let held: string | undefined;
  for (const item of items) {
    yield held === undefined ? "[" : `${held},`;
    held = indented ? `  ${jsonText(item, true).replaceAll("\n", "\n  ")}` : jsonText(item);
  }
  yield* held === undefined ? ["[]"] : [held, "]"];
}

export function* jsonLines(items: Iterable<Json>): Lines {
  for (const item of items) yield jsonText(item);
}
