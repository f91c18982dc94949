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
  /** From 1, as is `parent`. */
  line: number;
  status: string;
  text: string;
  /** What is shown in place of the text, if the query sets it. */
  visual: Json;
  checked: boolean;
  completed: boolean;
  fullyCompleted: boolean;
  parent: number | null;
  section: DataviewLink;
  tags: Json;
  /** Its inline fields and emoji dates. */
  fields: JsonObject;
};

/** The answer to a query, or one of the things that a script shows. */
export type DataviewResult = {
  type: "table" | "list" | "task" | "calendar" | "value";
  /** Empty unless it is a table. */
  headers: string[];
  /** A row of tasks holds the keys of its groups, outermost first, and then a `DataviewTask`. */
  rows: Json[][];
};

/** The answer to a script, which has no rows of its own. */
export type DataviewScriptResult = { type: "script"; headers: string[]; rows: Json[][]; blocks: DataviewResult[] };
