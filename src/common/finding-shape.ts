/** What `check` prints. The shape is frozen, as are those of `shapes.ts`. */

/** In the library's declarations, the build narrows this to the names in the table of rules. */
export type RuleName = string;

export type Finding = {
  rule: RuleName;
  severity: "error" | "warning";
  path: string;
  /** Null when it concerns the whole file. */
  line: number | null;
  message: string;
  target?: string;
  /** What to write in place of the target. */
  suggestion?: string;
};
