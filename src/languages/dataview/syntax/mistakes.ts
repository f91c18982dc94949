// Error messages for common syntax mistakes in queries, most of which are habits from SQL or JavaScript.
import { didYouMean } from "../../../common/suggest.ts";
import type { Cursor } from "../../cursor.ts";

/** Patterns for the text before and after the error position, and the advice to show if both match. */
type Mistake = [before: RegExp, after: RegExp, advice: string];

const ANY = /(?:)/;
const CLAUSES = ["FROM", "WHERE", "SORT", "GROUP BY", "FLATTEN", "LIMIT"];

const IN_PLACE_OF_A_VALUE: Mistake[] = [
  [/=$/, /^=/, 'Equality is a single "=".'],
  [/<$/, /^>/, '"Not equal" is "!=".'],
  [/[&|]$/, /^[&|]/, 'Write "and" or "or".'],
  [/=$/, /^>/, "A lambda's parameters go in parentheses: (x) => x."],
  [/!$/, /^\s/, 'No space may follow "!".'],
  [ANY, /^['‘“]/, 'Text goes in straight double quotes: "text".'],
  [ANY, /^-/, "Only a number can take a minus sign. Write 0 - x."],
  [ANY, /^\.\d/, "A number starts with a digit: 0.5."],
  [ANY, /^#/, 'Outside FROM, a tag is text: contains(file.tags, "#tag").'],
  [ANY, /^\/\//, "A comment can only stand between clauses."],
  [ANY, /^_/, 'A name starts with a letter. Other fields are spelled row["_name"].'],
  [ANY, /^[a-z]/i, 'Expected a value, but this word starts a clause. A field of that name is spelled row["name"].'],
];

const AFTER_AN_EXPRESSION: Mistake[] = [
  [/\bnot\s+$/i, ANY, 'Write "!" in place of "not".'],
  [/\w\s+$/, /^\(/, 'No space may stand between a function and its "(".'],
];

const IN_PLACE_OF_A_CLAUSE: Mistake[] = [
  [ANY, /^order\s+by\b/i, "Write SORT in place of ORDER BY."],
  [/\bsort\s+$/i, ANY, 'SORT was read as a field here. Put a FROM or WHERE before it, such as FROM "".'],
  [/\bsort\s+by\s+$/i, ANY, 'Write SORT without "BY".'],
  [/\border\s+$/i, /^by\b/i, "Write SORT in place of ORDER BY."],
  [ANY, /^group\b/i, "Write GROUP BY with one space, and then one expression."],
  [ANY, /^from\b/i, "FROM stands once, before the other clauses, and a space follows it."],
  [ANY, /^(?:where|sort|flatten|limit)\b/i, "A space and an expression must follow this word."],
  [ANY, /^,/, "Only TABLE and SORT take several expressions. Sources are joined by AND or OR."],
  [ANY, /^as\b/i, "AS names a column of a TABLE, a GROUP BY or a FLATTEN, with one word or a text in quotes."],
  ...AFTER_AN_EXPRESSION,
];

function adviceAt({ text, at }: Cursor, mistakes: Mistake[]): string | undefined {
  const [before, after] = [text.slice(Math.max(0, at - 40), at), text.slice(at, at + 40)];
  return mistakes.find(([left, right]) => left.test(before) && right.test(after))?.[2];
}

/** Returns a "Did you mean" sentence if the next word resembles one of the keywords, or else "". */
export function nearestKeyword(cursor: Cursor, keywords: string[]): string {
  return didYouMean(cursor.peek(/\w*/y)?.[0] ?? "", keywords);
}

export const whyNoValue = (cursor: Cursor): string => adviceAt(cursor, IN_PLACE_OF_A_VALUE) ?? "Expected a value.";

export const whyNoEnd = (cursor: Cursor): string =>
  adviceAt(cursor, AFTER_AN_EXPRESSION) ?? "Expected an operator or the end of the expression.";

export function whyNoClause(cursor: Cursor): string {
  // Check the previous word too: in `LIST FORM #tag`, the typo has already been parsed as a field.
  const previous = /(\w+)\s+$/.exec(cursor.text.slice(Math.max(0, cursor.at - 40), cursor.at))?.[1] ?? "";
  const nearest = nearestKeyword(cursor, CLAUSES) || (previous.length > 3 ? didYouMean(previous, CLAUSES) : "");
  return adviceAt(cursor, IN_PLACE_OF_A_CLAUSE) ?? `Expected a clause or the end of the query.${nearest}`;
}
