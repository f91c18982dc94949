// A command is a question and the way to print its answer. Each file here gives that way, with the examples of its help.
// What all commands share is in `cli/`.
import type { Commands } from "../cli/command.ts";
import { runProgram } from "../cli/program.ts";

/** In the groups of the help and the README. A run loads only the command that it needs. */
export const COMMAND_GROUPS: Record<string, Commands> = {
  "Find notes": {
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
  },
  "Follow links": {
    links: () => import("./links.ts"),
    backlinks: () => import("./backlinks.ts"),
    orphans: () => import("./orphans.ts"),
    graph: () => import("./graph.ts"),
  },
  "Keep order": {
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

export const run = (words: string[]): Promise<number> => runProgram(COMMANDS, words);
