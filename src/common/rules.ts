/** The rules of `check`, and what it prints. The shape is frozen, as are those of `shapes.ts`. */

export type Rule =
  | "broken-link"
  | "broken-anchor"
  | "frontmatter"
  | "unreadable"
  | "schema"
  | "ambiguous-link"
  | "unused-attachment"
  | "encoding"
  | "date"
  | "obsidian-compat"
  | "unclosed-block"
  | "broken-query"
  | "task-field";

export type Finding = {
  rule: Rule;
  severity: "error" | "warning";
  path: string;
  /** Null when it concerns the whole file. */
  line: number | null;
  message: string;
  target?: string;
  /** What to write in place of the target. */
  suggestion?: string;
};
