/** The JSON that `check` prints. Like the types in `shapes.ts`, it is a stable interface. */

/**
 * The name of a `check` rule. In the published type declarations, `scripts/build-types.js` replaces `string` with a
 * union of the actual names.
 */
export type RuleName = string;

export type Finding = {
  rule: RuleName;
  severity: "error" | "warning";
  path: string;
  /** Null for a finding about the whole file. */
  line: number | null;
  message: string;
  target?: string;
  /** A suggested replacement for the target. */
  suggestion?: string;
};
