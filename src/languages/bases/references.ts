// Finds the properties that an expression reads, from its tokens and without evaluating it.

import { stringValue, type Token, tokenize } from "./lexer.ts";

const NOT_PROPERTIES = ["file", "note", "this", "formula", "true", "false", "null", "value", "index", "acc"];

export const tokenText = (token: Token): string => (token.kind === "string" ? stringValue(token) : token.text);

/**
 * Parses a property reference (`draft`, `note.draft` or `note["draft"]`) starting at token `at`. `next` is the index of
 * the token after it.
 */
export function propertyFrom(tokens: Token[], at: number): { key: string; next: number } | undefined {
  const [first, second, third] = tokens.slice(at, at + 3);
  if (first?.kind !== "name" || tokens[at - 1]?.text === "." || second?.text === "(") return undefined;
  if (first.text === "note" && third) return { key: tokenText(third), next: at + (second?.text === "[" ? 4 : 3) };
  return NOT_PROPERTIES.includes(first.text) ? undefined : { key: first.text, next: at + 1 };
}

export function propertiesReadBy(expression: string): string[] {
  const tokens = tokenize(expression);
  return tokens.flatMap((_, at) => propertyFrom(tokens, at)?.key ?? []);
}
