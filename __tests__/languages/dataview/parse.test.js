import fc from "fast-check";
import { expect, test } from "vitest";
import { parseInline, parseQuery, requireKnownFunctions } from "../../../src/languages/dataview/index.ts";
import { holdsFor, joined } from "../../support/properties.js";
import { askerOf } from "./ask.js";

/** The text from the caret on, and the cause. */
function failureOf(work) {
  try {
    work();
  } catch ({ message }) {
    const [text, below] = message.split("\n");
    return [text.slice(below.indexOf("^")), below.slice(below.indexOf("^") + 2)];
  }
}

test.each([
  ["TABEL x", "TABEL x", 'Did you mean "TABLE"?'],
  ["LIST FORM #a", "#a", 'Did you mean "FROM"?'],
  ["TASK WHRE x", "WHRE x", 'Did you mean "WHERE"?'],
  ["LIST SORT x", "x", "SORT was read as a field"],
  ['LIST FROM "a" ORDER BY x', "ORDER BY x", "Write SORT"],
  ["LIST WHERE a ORDER BY x", "ORDER BY x", "Write SORT"],
  ['LIST WHERE a FROM "b"', 'FROM "b"', "FROM stands once"],
  ["LIST FROM books", "books", "Expected a source"],
  ["LIST a, b", ", b", "Only TABLE and SORT"],
  ["LIST WHERE a == 1", "= 1", 'a single "="'],
  ["LIST WHERE a = 'b'", "'b'", "double quotes"],
  ['LIST WHERE a = "b', '"b', "no closing quote"],
  ["LIST WHERE not a", "a", 'Write "!"'],
  ["LIST WHERE ! a", " a", "No space"],
  ["LIST WHERE lower (a)", "(a)", "No space"],
  ["LIST WHERE f(a", "", 'Expected "," or ")"'],
  ["TABLE -a", "-a", "0 - x"],
  ["TABLE trueness", "trueness", 'row["trueness"]'],
  ["TABLE a, // why\nb", "// why b", "between clauses"],
  ["TASK GROUP  BY a", "GROUP  BY a", "one space"],
])("%s does not parse", (text, rest, cause) => {
  expect(failureOf(() => parseQuery(text))).toEqual([rest, expect.stringContaining(cause)]);
});

test.each([
  `= ${"(".repeat(300)}`,
  `= a${".a".repeat(300)}`,
  `LIST FROM ${"-".repeat(300)}`,
  `TASK ${"GROUP BY 1 ".repeat(300)}`,
])("nesting has a limit (%#)", (text) => expect(() => parseQuery(text)).toThrow("limit of 200"));

test("a column is named by its text, on one line", () => {
  const { columns } = parseQuery('// top\ntable without id a  +\n  b, c as "C c", é🙂 AS sort // end\nwhere a');
  expect(columns.map(({ name }) => name)).toEqual(["a  +b", "C c", "sort"]);
});

test("an unknown function parses, and can be found without a run", () => {
  const query = parseInline("1 + rond(2)");
  expect(failureOf(() => requireKnownFunctions(query))).toEqual(["rond(2)", expect.stringContaining('"round"')]);
});

test("any text gives an answer or a usage error", () => {
  const ask = askerOf({ "a.md": "x:: 1, 2\n- [ ] [[a]] #t" }, "a.md");
  const atoms = ["x", "this", "rows", "file.tasks", "null", "2", '"a"', "[[a]]", "date(now)", "dur(1d)", "(x) => x"];
  const { expression } = fc.letrec((tie) => ({
    expression: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(...atoms),
      fc.tuple(tie("expression"), fc.constantFrom(..."+-*/<=&"), tie("expression")).map((parts) => parts.join(" ")),
      fc.tuple(tie("expression"), tie("expression")).map(([a, b]) => `(${a})[${b}]`),
      fc
        .tuple(
          fc.constantFrom("list", "sum", "map", "min", "join", "contains", "link"),
          joined(tie("expression"), ", ", 2),
        )
        .map(([name, args]) => `${name}(${args})`),
    ),
  }));
  const clause = fc.tuple(fc.constantFrom("WHERE", "SORT", "GROUP BY", "FLATTEN", "LIMIT", "FROM", "("), expression);
  const query = fc.tuple(
    fc.constantFrom("TABLE x", "LIST rows", "TASK", "CALENDAR x"),
    fc.array(clause, { maxLength: 3 }),
  );
  let answered = 0;
  return holdsFor(
    query,
    (parts) => {
      try {
        ask(parts.flat(2).join(" "));
        answered++;
      } catch (error) {
        expect(error.kind, error.stack).toBe("usage");
      }
    },
    500,
  ).then(() => expect(answered).toBeGreaterThan(100));
});
