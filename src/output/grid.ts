// Each output format is a function that returns `Lines`, usually from a `Grid`. `cli/presenter.ts` picks one and prints
// it. `views/` holds the terminal layouts that are not tables. `safe-text.ts` neutralizes text from notes, and `fit.ts`
// truncates it.
import type { Json } from "../common/json.ts";

/** The input of the tabular formats. `rows` may be a generator, so iterate over it only once. */
export interface Grid {
  headers: string[];
  rows: Iterable<Json[]>;
}

/** Lines of output, without their newlines. */
export type Lines = Iterable<string>;
