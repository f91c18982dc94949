// A command is a question plus the way to print its answer. Each file here defines one, with the examples for its help.
// Code that all commands share is in `cli/`.
import type { Commands } from "../cli/command.ts";
import { runProgram } from "../cli/program.ts";

/** The commands, grouped as in the help and the README. Each is imported lazily, so a run loads only one. */
export const COMMAND_GROUPS: Record<string, Commands> = {
  "Find notes": {
    overview: () => import("./overview.ts"),
    list: () => import("./list.ts"),
    query: () => import("./query.ts"),
    recent: () => import("./recent.ts"),
    search: () => import("./search.ts"),
    related: () => import("./related.ts"),
  },
  "Run queries": {
    base: () => import("./base.ts"),
    dataview: () => import("./dataview.ts"),
    tasks: () => import("./tasks.ts"),
    sql: () => import("./sql.ts"),
  },
  "Read and publish": {
    show: () => import("./show.ts"),
    render: () => import("./render.ts"),
    export: () => import("./export.ts"),
    serve: () => import("./serve.ts"),
  },
  "Follow links": {
    links: () => import("./links.ts"),
    backlinks: () => import("./backlinks.ts"),
    orphans: () => import("./orphans.ts"),
    graph: () => import("./graph.ts"),
  },
  "Maintain a vault": {
    tags: () => import("./tags.ts"),
    properties: () => import("./properties.ts"),
    check: () => import("./check.ts"),
  },
  "Connect other programs": {
    mcp: () => import("./mcp.ts"),
    completions: async () => ({ default: (await import("./completions.ts")).completionsFor(COMMANDS) }),
  },
};

export const COMMANDS: Commands = Object.fromEntries(
  Object.values(COMMAND_GROUPS).flatMap((group) => Object.entries(group)),
);

export const run = (words: string[], version: string): Promise<number> => runProgram(COMMANDS, words, version);
