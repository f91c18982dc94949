import type { Json } from "../common/json.ts";
import type { Lines } from "./grid.ts";
import { escapeHighControls } from "./safe-text.ts";

export const jsonText = (value: Json, indented = false): string =>
  escapeHighControls(JSON.stringify(value, null, indented ? 2 : undefined));

/** An array written as its items come, one a line unless indented. */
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
