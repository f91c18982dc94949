import { expect, test } from "vitest";
import { endsWithin } from "../../../src/languages/limits/backtracking.ts";

const STEPS = 1_000_000_000;
/** Without the `u` flag, `\p` is a plain `p`. The linter would remove that backslash from a literal. */
const withEscape = (source) => new RegExp(`\\${source}`);
const prose = "A line of ordinary words, with 2026-03-01 in it.\n".repeat(500);

test.each([/word/, /^\d{4}-\d\d-\d\d$/m, /line.*words/i, /\w+ \w+/, /(?:cat|dog)s?/, /[^\n]+\n/, /\p{L}+,/u])(
  "%s is known to end on prose",
  (pattern) => expect(endsWithin(pattern, prose, STEPS)).toBe(true),
);

// A trial of these in QuickJS would use up a query's time.
const longNote = `${prose.repeat(12)}${"A long paragraph. ".repeat(200)}\n`;
test.each([/.*words.*/im, /.*(cat|dog).*/, /.*cat.*dog.*/, /cat.*dog.*bird/, /^.*cat.*$/m])(
  "%s is known to end on a long note with one long line",
  (pattern) => expect(endsWithin(pattern, longNote, STEPS)).toBe(true),
);

test.each([
  [/a*b/, "a".repeat(100_000)],
  [/a*a*a*b/, "a".repeat(1000)],
  [/A+?A+?A+?b/i, "a".repeat(1000)],
  [/a{1,}a{0,900}a{1,}b/, "a".repeat(1000)],
  [/.*.*.*b/s, "\n".repeat(1000)],
  [/[)|\]]*[)]*\)*b/, ")".repeat(1000)],
  [withEscape("p{L}*}*}*}*b"), `p{L${"}".repeat(1000)}`],
  [/\ud83d\ude00*\ud83d\ude00*\ud83d\ude00*b/u, "😀".repeat(1000)],
  [/(a+)+b/, "a".repeat(40)],
  [/(a|a){40}b/, "a".repeat(40)],
  [/(a*)\1b/, "a".repeat(10_000)],
  [/.*a.*a.*b/, "a".repeat(1000)],
  [/.*x|a*a*a*b/, "a".repeat(1000)],
  [/(.*x)?a*a*a*b/, "a".repeat(1000)],
  [/(?!.*x)a*a*a*b/, "a".repeat(1000)],
  [/(?<=b.*x*a*a*)c/, "a".repeat(1000)],
  [/a*a*a*$/, `${"a".repeat(1000)}b`],
  [/a*a*a*b+/, "a".repeat(1000)],
  [withEscape("p{(a+)+b}"), `p{${"a".repeat(40)}`],
  [new RegExp(`${"(a|a)".repeat(40)}b`), "a".repeat(40)],
  [new RegExp(`${"a?".repeat(40)}b`), "a".repeat(40)],
  [new RegExp(`${"a".repeat(5000)}b`), "a".repeat(1_000_000)],
])("pattern %# is not known to end", (pattern, text) => expect(endsWithin(pattern, text, STEPS)).toBe(false));
