import { memoize, memoizeWeak } from "../common/collections.ts";
import type { Finding } from "../common/shapes.ts";
import type { LinkGraph } from "../core/graph/link-graph.ts";
import type { QueryContext } from "../core/select/query-context.ts";
import type { VaultFile } from "../core/vault/file.ts";
import type { Note } from "../core/vault/note.ts";
import type { Problem } from "../core/vault/problems.ts";

/** What a rule finds. The runner adds the rule's name and severity, and leaves out keys that are undefined. */
export interface Fault extends Pick<Finding, "path" | "line" | "message"> {
  target?: string | undefined;
  suggestion?: string | undefined;
  /** It is only a warning, even if its rule finds errors. */
  isMinor?: boolean;
  /** Why it cannot be proved. Such a fault is counted, and only the rule `unproven` reports it. */
  doubt?: string | undefined;
}

/** One run of `check`. */
export interface Run {
  context: QueryContext;
  graph: LinkGraph;
  /** Those that were chosen, in path order. */
  files: VaultFile[];
  notes: Note[];
  /** Given a path, since a problem may lie in what is no file of the vault: a folder, a dangling link. */
  covers: (path: string) => boolean;
  /** A JSON Schema, or the path of a file that holds one. No file outside `within` is read for it. */
  schema?: { source: string | object; within?: string } | undefined;
}

/** What the file of a rule exports as `check`. */
export type Check = (run: Run) => Fault[] | Promise<Fault[]>;

export const faultOf = ({ path, line, cause }: Problem): Fault => ({ path, line, message: cause });

/** Keeps what `find` gives for each file as long as the graph lasts, so a vault in memory is not checked twice. */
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
