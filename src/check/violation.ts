import type { Finding } from "../common/shapes.ts";
import type { LinkGraph } from "../core/graph/link-graph.ts";
import type { Link } from "../core/markdown/facts.ts";
import type { QueryContext } from "../core/select/query-context.ts";
import type { VaultFile } from "../core/vault/file.ts";
import type { Problem } from "../core/vault/problems.ts";
import type { Part } from "./parts.ts";
import type { ScannedFile } from "./scanned-file.ts";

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
  /** The selected files that this part checks, sorted by path. */
  files: VaultFile[];
  /**
   * True if a path is selected for checking. Takes a path because a problem can concern a folder or a dangling symlink.
   */
  covers: (path: string) => boolean;
  /** The date problems that filters logged while they selected the files. */
  filterProblems: Problem[];
  /** A JSON Schema or the path to a schema file. Schema files outside the `within` folder are never read. */
  schema?: { source: string | object; within?: string } | undefined;
}

/** One rule's state for one part of a folder. A vault that stays in memory keeps it, so that each file is visited once. */
export interface Checker {
  /** Takes what the rule needs from a file, while its bytes are still in the reader's buffer. */
  visit?(scanned: ScannedFile): void;
  /** Returns the violations after the visits. Those in files that an earlier run selected may be among them. */
  violations(run: CheckRun): Violation[] | Promise<Violation[]>;
}

/** The type of the `checker` function that each rule module exports. */
export type CreateChecker = (part: Part) => Checker;

/** Creates the checker of a rule that needs to see only one file at a time. */
export const perFile =
  (find: (scanned: ScannedFile, found: Violation[], graph: LinkGraph) => void): CreateChecker =>
  ({ graph }) => {
    const found: Violation[] = [];
    return { visit: (scanned) => find(scanned, found, graph), violations: () => found };
  };

export const violationOf = ({ path, line, cause }: Problem): Violation => ({ path, line, message: cause });

/** Downgrades a violation to a warning if its link is commented out, since readers never see that link. */
export const downgradeIfCommented = (violation: Violation, link: Link): Violation =>
  link.inComment ? { ...violation, isMinor: true, message: `in a comment, ${violation.message}` } : violation;
