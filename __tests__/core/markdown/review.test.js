import { expect, test } from "vitest";
import { documentOf, scanReview } from "../../../src/core/markdown/scan.ts";

const review = (text) => scanReview(documentOf(text));

test.each([
  ["[[a]] %% [[b]] %% [c](c.md)", ["b"]],
  ["%%\n[[a]]\n\n- [b](b)\n%%\n[[c]]", ["a", "b"]],
  ["100%% [[a]]\n\n`%%` [[b]]", []],
  ["%%\n[[a]]\n<div>x</div>\n%%\n\n[[b]]", ["a"]],
  ["[[a]]\n\n%% [[b]]\n\n[[c]]", ["b", "c"]],
])("the links in the comments of %j", (text, targets) =>
  expect(review(text).links.flatMap(({ inComment, target }) => (inComment ? target : []))).toEqual(targets),
);

test.each([
  ["x\n\n```js\ncode\n\n## Later\n", [{ kind: "code", line: 3 }]],
  ["````\n```\n", [{ kind: "code", line: 1 }]],
  ["x\n$$\na\n", [{ kind: "math", line: 2 }]],
  ["%% a %%\n\n%% b\n\nc", [{ kind: "comment", line: 3 }]],
  ["<!-- a\n\nb", [{ kind: "html-comment", line: 1 }]],
  ["```\na\n```\n$$\nb\n$$\n<!-- c -->\n%%\nd\n%%\n100%% <!--\n\n<div>", []],
  ["> ```\n> ended by its quote\n\ntext", []],
  ["%%\n\n    indented %%", []],
])("what is left open in %j", (text, unclosed) => expect(review(text).unclosed).toEqual(unclosed));

test.each([
  ["```a b\n x\n\n\n\ty\n```", " x\n\n\n\ty"],
  ["> ```a b\n> x\n>\n>   y\n> ```", "x\n\n  y"],
  ["- i\n\t```a b\n\tx\n\t\ty\n\t```", "x\n\ty"],
  ["- ```a b\n\tx\n  ```", "  x"],
  ["- ```a b\nx:\n  y\n  ```", "x:\n  y"],
  ["```a b\n```", ""],
])("the content of %j", (text, content) => expect(review(text).fences).toMatchObject([{ info: "a b", content }]));

test("a fence within a comment is left out", () => expect(review("%%\n```a\n```\n%%").fences).toEqual([]));
