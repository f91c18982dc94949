import { type Json, textOf } from "../common/json.ts";
import type { Lines } from "./grid.ts";
import { oneLine } from "./safe-text.ts";

export interface Template {
  /** The name inside each `{{ }}`. */
  names: string[];
  /** The literal text around the placeholders. It has one more item than `names`. */
  texts: string[];
}

export function parseTemplate(source: string): Template {
  const pieces = source.split(/\{\{(.+?)\}\}(?!\})/s);
  return {
    names: pieces.filter((_, index) => index % 2 === 1).map((name) => name.trim()),
    texts: pieces
      .filter((_, index) => index % 2 === 0)
      .map((text) => text.replaceAll("\\t", "\t").replaceAll("\\n", "\n")),
  };
}

/** Fills the template once for each row. A row has one value for each placeholder. */
export function* filledTemplate({ texts }: Template, rows: Iterable<Json[]>): Lines {
  for (const values of rows) yield texts.map((text, index) => text + oneLine(textOf(values[index]))).join("");
}
