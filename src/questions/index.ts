// Every question, defined once for the command line, the library and MCP. Each file exports a `Question`: its argument,
// its options and the function that answers it. `options.ts` validates options, `config.ts` adds the settings file, and
// a `Session` keeps a vault open between questions.

import type { DataviewScriptResult } from "../common/dataview-shape.ts";
import type { TagCount } from "../common/overview-shape.ts";
import type { Results } from "../common/shapes.ts";

type ResultOf<Outcome> = Outcome extends { document(rows: never): infer Document }
  ? Document
  : Outcome extends { record(row: never): infer Shape }
    ? Shape[]
    : Outcome;

/** The questions by their library names. Each is imported on first use. */
export const QUESTIONS = {
  overview: () => import("./overview.ts"),
  notes: () => import("./notes.ts"),
  search: () => import("./search.ts"),
  related: () => import("./related.ts"),
  recent: () => import("./recent.ts"),
  tags: () => import("./tags.ts"),
  properties: () => import("./properties.ts"),
  links: () => import("./links.ts"),
  backlinks: () => import("./backlinks.ts"),
  orphans: () => import("./orphans.ts"),
  graph: () => import("./graph.ts"),
  note: () => import("./note.ts"),
  tasks: () => import("./tasks.ts"),
  check: () => import("./check.ts"),
  base: () => import("./base.ts"),
  bases: () => import("./bases.ts"),
  dataview: () => import("./dataview.ts"),
  sql: () => import("./sql.ts"),
  render: () => import("./render.ts"),
  export: () => import("./export.ts"),
};

type Given = {
  [Name in keyof typeof QUESTIONS]: ResultOf<
    Awaited<ReturnType<Awaited<ReturnType<(typeof QUESTIONS)[Name]>>["default"]["ask"]>>
  >;
};

/** Result types that a question returns only with certain options, such as `dataview` with `js`. */
type Overloads = { dataview: DataviewScriptResult; tags: TagCount[] };
type Declared = { [Name in keyof Given]: Results[Name] | (Name extends keyof Overloads ? Overloads[Name] : never) };

/** A compile-time check that each question returns the type that the library's declarations promise. */
export type Promised<Checked extends Declared = Given> = Checked;
