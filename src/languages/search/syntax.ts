export const SCOPES = [
  "file",
  "path",
  "content",
  "tag",
  "line",
  "block",
  "section",
  "task",
  "task-todo",
  "task-done",
] as const;
export type Scope = (typeof SCOPES)[number];

export interface TextTerm {
  type: "text";
  /** The text to find, case-folded unless `matchCase` is set. */
  text: string;
  matchCase: boolean;
  quoted: boolean;
}

export interface PatternTerm {
  type: "pattern";
  pattern: RegExp;
}

export type Term = TextTerm | PatternTerm;

export type Query =
  | Term
  | { type: "all"; parts: Query[] }
  | { type: "any"; parts: Query[] }
  | { type: "not"; inner: Query }
  | { type: "scope"; scope: Scope; inner: Query }
  | { type: "property"; key: Query; value: Query | undefined }
  /** `compare` and `null` appear only in the value of a property filter. */
  | { type: "compare"; operator: string; bound: string }
  | { type: "null" };

/** Returns the terms to rank and highlight, which excludes negated terms and `file:` or `path:` terms. */
export function wantedTerms(query: Query): Term[] {
  switch (query.type) {
    case "text":
    case "pattern":
      return [query];
    case "all":
    case "any":
      return query.parts.flatMap(wantedTerms);
    case "scope":
      return query.scope === "file" || query.scope === "path" ? [] : wantedTerms(query.inner);
    case "property":
      return query.value ? wantedTerms(query.value) : [];
    default:
      return [];
  }
}
