import type { Commands } from "../cli/command.ts";
import { runProgram } from "../cli/program.ts";

/** A run loads only the command that it needs. */
export const COMMANDS: Commands = {
  list: () => import("./list.ts"),
  query: () => import("./query.ts"),
  search: () => import("./search.ts"),
  related: () => import("./related.ts"),
  recent: () => import("./recent.ts"),
  tags: () => import("./tags.ts"),
  properties: () => import("./properties.ts"),
  links: () => import("./links.ts"),
  backlinks: () => import("./backlinks.ts"),
  orphans: () => import("./orphans.ts"),
  graph: () => import("./graph.ts"),
  show: () => import("./show.ts"),
  tasks: () => import("./tasks.ts"),
  check: () => import("./check.ts"),
  base: () => import("./base.ts"),
  dataview: () => import("./dataview.ts"),
  sql: () => import("./sql.ts"),
  render: () => import("./render.ts"),
  export: () => import("./export.ts"),
  mcp: () => import("./mcp.ts"),
  completions: async () => ({ default: (await import("./completions.ts")).completionsFor(COMMANDS) }),
};

export const run = (words: string[]): Promise<number> => runProgram(COMMANDS, words);
