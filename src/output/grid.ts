// Each format is a function that gives `Lines`, most of them from a `Grid`; `cli/presenter.ts` picks one and prints it.
// `views/` draws what is no table on a terminal. Text from notes passes through `safe-text.ts`, and `fit.ts` cuts it.
import type { Json } from "../common/json.ts";

/** What the formats with columns print. The rows may be produced as they are read, so read them once. */
export interface Grid {
  headers: string[];
  rows: Iterable<Json[]>;
}

/** Output, a line at a time and without the line ends. */
export type Lines = Iterable<string>;
