import { memoize, memoizeWeak } from "../common/collections.ts";
import type { Finding } from "../common/shapes.ts";
import type { LinkGraph } from "../core/graph/link-graph.ts";
import type { QueryContext } from "../core/select/query-context.ts";
import type { VaultFile } from "../core/vault/file.ts";
import type { Note } from "../core/vault/note.ts";
import type { Problem } from "../core/vault/problems.ts";

/** A problem reported by a rule. `checkVault` turns it into a `Finding` by adding the rule's name and severity. */
export interface Violation extends Pick<Finding, "path" | "line" | "message"> {
  target?: string | undefined;
  suggestion?: string | undefined;
  /** True to report this violation as a warning even if the rule's severity is "error". */
  isMinor?: boolean;
  /** Why the link may be valid after all. When set, the violation is only counted, unless the `unproven` rule is on. */
  unprovenReason?: string | undefined;
}

/** The input that every rule receives in one run of `vori check`. */
export interface CheckRun {
  context: QueryContext;
  graph: LinkGraph;
  /** The files selected for checking, sorted by path. */
  files: VaultFile[];
  notes: Note[];
  /**
   * True if a path is selected for checking. Takes a path because a problem can concern a folder or a dangling symlink.
   */
  covers: (path: string) => boolean;
  /** A JSON Schema or the path to a schema file. Schema files outside the `within` folder are never read. */
  schema?: { source: string | object; within?: string } | undefined;
}

/** The type of the `check` function that each rule module exports. */
export type Check = (run: CheckRun) => Violation[] | Promise<Violation[]>;

export const violationOf = ({ path, line, cause }: Problem): Violation => ({ path, line, message: cause });

/**
 * Memoizes `find` per file for the lifetime of the link graph, so a vault kept in memory checks each file only once.
 */
export function oncePerFile<File extends VaultFile, Item>(
  find: (file: File, graph: LinkGraph) => Item[],
): (files: File[], graph: LinkGraph) => Item[] {
  const finderIn = memoizeWeak((graph: LinkGraph) => memoize((file: File) => find(file, graph)));
  return (files, graph) => {
    const itemsOf = finderIn(graph);
    const all: Item[] = [];
    for (const file of files) for (const item of itemsOf(file)) all.push(item);
    return all;
  };
}
