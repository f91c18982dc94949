import { expect, test } from "vitest";
import { pathMatcher } from "../../../src/core/select/path-filter.ts";

const NAMES = ["a", "b", "aa", "a+", "a|b", "(a)", '"a"', "!", "08", "10", "13", "x/y"];

test.each([
  ["[!a]", ["b", "!"]],
  ["[^a!]", ["b"]],
  ["[a!]", ["a", "!"]],
  ["x[!a]y", []],
  ["*|*", ["a|b"]],
  ["[a]+", ["a+"]],
  ["{a,b}+", ["a+"]],
  ["(?)", ["(a)"]],
  ['"?"', ['"a"']],
  ["[(|]a?", ["(a)"]],
  ["[![:alpha:]][[:digit:]]", ["08", "10", "13"]],
  ["{08..12}", ["08", "10"]],
  ["{a..c}", ["a", "b"]],
])("the glob %s", (glob, matched) =>
  expect(NAMES.filter((name) => pathMatcher(`n/${glob}.md`)(`n/${name}.md`))).toEqual(matched),
);

test("a vast range is refused", () => expect(() => pathMatcher("{1..99999999}")).toThrow("over the limit"));
