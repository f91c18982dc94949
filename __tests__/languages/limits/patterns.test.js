import { expect, test } from "vitest";
import { RegexTooComplexError, testPattern, withPattern } from "../../../src/languages/limits/patterns.ts";

const long = `BEGIN${"abcdefghi\n".repeat(800_000)}END`;

test("an engine that gives up is an error that names the pattern", () => {
  expect(() => testPattern(/BEGIN(.|\n)*END/, long)).toThrow(RegexTooComplexError);
  expect(() => testPattern(/BEGIN(.|\n)*END/, long)).toThrow("/BEGIN(.|\\n)*END/");
});

test("slow work that ends is no error", () => {
  expect([testPattern(/BEGIN[\s\S]*END/, long), testPattern(/[a-i]+\d/, long)]).toEqual([true, false]);
  const pattern = /[a-i]+\n|END/g;
  expect(withPattern(pattern, long, () => long.replace(pattern, ""))).toBe("BEGIN");
});
