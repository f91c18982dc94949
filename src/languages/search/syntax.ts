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
  /** Folded, unless the case must match. */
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
  /** These two stand only in a property's value. */
  | { type: "compare"; operator: string; bound: string }
  | { type: "null" };

/** The terms whose presence makes a note match: what is ranked and marked. */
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
