import { expect, test } from "vitest";
import { endsWithin } from "../../../src/languages/limits/backtracking.ts";

const STEPS = 200_000_000;
const prose = "A line of ordinary words, with 2026-03-01 in it.\n".repeat(500);

test.each([/word/, /^\d{4}-\d\d-\d\d$/m, /line.*words/i, /\w+ \w+/, /(?:cat|dog)s?/, /[^\n]+\n/, /\p{L}+,/u])(
  "%s is known to end on prose",
  (pattern) => expect(endsWithin(pattern, prose, STEPS)).toBe(true),
);

test.each([
  [/a*b/, "a".repeat(100_000)],
  [/a*a*a*b/, "a".repeat(1000)],
  [/A+?A+?A+?b/i, "a".repeat(1000)],
  [/a{1,}a{0,900}a{1,}b/, "a".repeat(1000)],
  [/.*.*.*b/s, "\n".repeat(1000)],
  [/[)|\]]*[)]*\)*b/, ")".repeat(1000)],
  [/p{L}*p{L}*p{L}*b/, "}".repeat(1000)],
  [/(a+)+b/, "a".repeat(40)],
  [/(a|a){40}b/, "a".repeat(40)],
  [/(a*)\1b/, "a".repeat(10_000)],
  [new RegExp(`${"(a|a)".repeat(40)}b`), "a".repeat(40)],
  [new RegExp(`${"a?".repeat(40)}b`), "a".repeat(40)],
  [new RegExp(`${"a".repeat(5000)}b`), "a".repeat(100_000)],
])("pattern %# is not known to end", (pattern, text) => expect(endsWithin(pattern, text, STEPS)).toBe(false));
