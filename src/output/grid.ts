import type { Json } from "../common/json.ts";

/** What the formats with columns print. The rows may be produced as they are read, so read them once. */
export interface Grid {
  headers: string[];
  rows: Iterable<Json[]>;
}

/** Output, a line at a time and without the line ends. */
export type Lines = Iterable<string>;
