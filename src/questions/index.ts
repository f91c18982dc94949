// Every question, defined once for the command line, the library and MCP. A file here gives a `Question`: its argument,
// its options and the function that answers. `options.ts` checks what was given, `config.ts` adds the settings file, and
// a `Session` keeps the vault open for a program that asks many questions.
import type { DataviewScriptResult } from "../common/dataview-shape.ts";
import type { Results } from "../common/shapes.ts";

type ResultOf<Outcome> = Outcome extends { document(rows: never): infer Document }
  ? Document
  : Outcome extends { record(row: never): infer Shape }
    ? Shape[]
    : Outcome;

/** By their names in the library. Each is loaded when it is first asked. */
export const QUESTIONS = {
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

/** The answer to a script is declared in signatures of its own. */
type Declared = { [Name in keyof Given]: Results[Name] | (Name extends "dataview" ? DataviewScriptResult : never) };

/** Compiles only while each question gives what the library's declarations promise for it. */
export type Promised<Checked extends Declared = Given> = Checked;
