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
  /**
   * Why an unresolved link may still be valid. If set, the link is counted in a hint instead of being reported, unless
   * the `unproven` rule is on.
   */
  unprovenReason?: string | undefined;
}

/** The input that every rule receives in one run of `vori check`. */
export interface CheckRun {
  context: QueryContext;
  /** The selected files that belong to the part being checked (see `parts.ts`), sorted by path. */
  files: VaultFile[];
  /**
   * True if a path is selected for checking. Takes a path because a problem can concern a folder or a dangling symlink.
   */
  covers: (path: string) => boolean;
  /** The invalid dates that were found while evaluating the command's filters, before any rule ran. */
  filterProblems: Problem[];
  /** A JSON Schema or the path to a schema file. Schema files outside the `within` folder are never read. */
  schema?: { source: string | object; within?: string } | undefined;
}

/**
 * One rule's state for one part of a folder (see `parts.ts`). A long-lived vault reuses it across runs, so that each
 * file is visited only once.
 */
export interface Checker {
  /**
   * Collects what the rule needs from a file. Called right after the file is read, so using its text costs no second
   * read.
   */
  visit?(scanned: ScannedFile): void;
  /**
   * Returns the violations found so far. They may include files selected by an earlier run, so the caller filters them.
   */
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
