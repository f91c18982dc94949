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
  /** The task's 1-based line number. `parent` is the 1-based line number of its parent list item. */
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
  /**
   * `chart` and `heatmap` occur only in a script's output. A chart's rows are `[label, …values]`, and a heat map's are
   * `[date, value]`.
   */
  type: "table" | "list" | "task" | "calendar" | "value" | "chart" | "heatmap";
  /** The column headers of a table, a chart or a heat map. Empty for other results. */
  headers: string[];
  /**
   * The result's rows. In a `task` result, each row has the keys of the task's groups, outermost first, and then a
   * `DataviewTask`.
   */
  rows: Json[][];
};

/** The result of a script. Its output is in `blocks`, and `headers` and `rows` are empty. */
export type DataviewScriptResult = { type: "script"; headers: string[]; rows: Json[][]; blocks: DataviewResult[] };
