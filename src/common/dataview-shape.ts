import type { Json, JsonObject } from "./json.ts";

export type DataviewLink = {
  path: string;
  /** A heading, or `^` and the id of a block. */
  subpath: string | null;
  display: string | null;
  embed: boolean;
};

export type DataviewTask = {
  path: string;
  /** The 1-based line number. `parent` counts the same way. */
  line: number;
  status: string;
  text: string;
  /** Replacement text to display, if the query sets one. */
  visual: Json;
  checked: boolean;
  completed: boolean;
  fullyCompleted: boolean;
  parent: number | null;
  section: DataviewLink;
  tags: Json;
  /** The task's inline fields and emoji dates. */
  fields: JsonObject;
};

/** The result of a query, or one block of a script's output. */
export type DataviewResult = {
  /** Only a script's block can be a `chart`, whose rows are `[label, …values]`, or a `heatmap`, with `[date, value]`. */
  type: "table" | "list" | "task" | "calendar" | "value" | "chart" | "heatmap";
  /** The column headers of a table, a chart or a heat map. Empty for other results. */
  headers: string[];
  /** A row of tasks holds the keys of its groups, outermost first, and then a `DataviewTask`. */
  rows: Json[][];
};

/** The result of a script. Its output is in `blocks`, and `headers` and `rows` are empty. */
export type DataviewScriptResult = { type: "script"; headers: string[]; rows: Json[][]; blocks: DataviewResult[] };
