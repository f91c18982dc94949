import type { Commands } from "../cli/command.ts";
import { runProgram } from "../cli/program.ts";

/** A run loads only the command that it needs. */
export const COMMANDS: Commands = {
  list: { summary: "Every note, with its properties", load: () => import("./list.ts") },
  query: { summary: "Notes that pass filters on tags and properties", load: () => import("./query.ts") },
  search: { summary: "Notes that match a text or query, best first", load: () => import("./search.ts") },
  recent: { summary: "Notes dated in the last days, newest first", load: () => import("./recent.ts") },
  tags: { summary: "Every tag and property value, counted in notes", load: () => import("./tags.ts") },
  properties: { summary: "Each property's count and types", load: () => import("./properties.ts") },
  links: { summary: "Where a note's links lead", load: () => import("./links.ts") },
  backlinks: { summary: "The files and lines that link to a note", load: () => import("./backlinks.ts") },
  orphans: { summary: "Notes with no link in and none out", load: () => import("./orphans.ts") },
  graph: { summary: "The link graph, a neighbourhood or a shortest path", load: () => import("./graph.ts") },
  show: { summary: "One note's structure, or the text of a section", load: () => import("./show.ts") },
  tasks: { summary: "Checkbox items across notes", load: () => import("./tasks.ts") },
  check: { summary: "Broken links, bad frontmatter and other faults", load: () => import("./check.ts") },
  base: { summary: "A view of an Obsidian base", load: () => import("./base.ts") },
  sql: { summary: "A SQLite statement over the vault", load: () => import("./sql.ts") },
  mcp: { summary: "A Model Context Protocol server on stdio", load: () => import("./mcp.ts") },
  completions: {
    summary: "A completion script for bash, zsh or fish",
    load: async () => ({ default: (await import("./completions.ts")).completionsFor(COMMANDS) }),
  },
};

export const run = (words: string[]): Promise<number> => runProgram(COMMANDS, words);
