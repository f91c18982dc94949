import fc from "fast-check";
import { expect, test } from "vitest";
import { vaultOf } from "../../support/library.js";
import { scriptValue } from "../../support/scripts.js";

const on = (items, call) => scriptValue(`dv.array(${JSON.stringify(items)})${call}`);

test.each([
  [[4, 7, 1], ".where((n, i) => n > 1 && i > 0)", [7]],
  [[4, 7], ".map((n, i) => n + i)", [4, 8]],
  [[1, 2, 3], ".flatMap((n) => (n === 2 ? undefined : dv.array([n, [n]])))", [1, [1], 3, [3]]],
  [[{ n: 1 }], ".mutate((each) => each.n++).n", [2]],
  [[4, 7, 1], ".limit(2)", [4, 7]],
  [[4, 7, 1], ".slice(-1).concat(dv.array([9]))", [1, 9]],
  [[[1], "1", [1]], ".indexOf([1], 1)", 2],
  [[{ a: [1] }], ".includes({ a: [1] })", true],
  [[{ a: [1] }], ".includes({ a: [2] })", false],
  [[4, 7, 1, 9], ".findIndex((n) => n > 5, 2)", 3],
  [[4, 7], ".find((n) => n > 5)", 7],
  [[4, 7], ".none((n) => n > 7)", true],
  [[4, 7], ".every((n) => n > 4)", false],
  [[4, null, [1, 2]], '.join("/")', "4/\\-/1, 2"],
  [["b", "Á", 2, null, "a"], ".sort()", [null, 2, "a", "Á", "b"]],
  [["bb", "a", "cc"], '.sort((text) => text.length, "desc")', ["bb", "cc", "a"]],
  [[2, 1], '.sort((n) => n, "DESC")', [1, 2]],
  [[1, 3, 2], '.sort((n) => n, "asc", (a, b) => b - a)', [3, 2, 1]],
  [[3, 1, 3], ".distinct()", [1, 3]],
  [
    [5, 2, 3],
    ".groupBy((n) => n % 2).map(({ key, rows }) => [key, rows.sum()])",
    [
      [0, 2],
      [1, 8],
    ],
  ],
  [[1, 2, 3], ".groupBy((n) => n > 1).groupIn((n) => n).last().rows.key", [2, 3]],
  [[{ a: [1, [2]] }, { a: null }, null, { a: 0 }], ".a", [1, [2], 0]],
  [[{ a: [1] }, {}], '.into("a")', [[1]]],
  [
    [
      {
        n: 1,
        in: [
          { n: 2, in: [] },
          { n: 3, in: [] },
        ],
      },
    ],
    '.expand("in").n',
    [1, 3, 2],
  ],
  [[2, 6], ".avg()", 4],
  [[2, 6], ".min()", 2],
  [[2, 6], "[1]", 6],
  [[2, 6], '+ ""', "[2, 6]"],
])("%j%s", async (items, call, wanted) => expect(await on(items, call)).toEqual(wanted));

test("it passes for an array, but is not spread like one", async () =>
  expect(await scriptValue("const a = dv.array([1, 2]); [Array.isArray(a), [a].flat().length, [...a].length]")).toEqual(
    [true, 1, 2],
  ));

test("sort leaves its array as it was, and sortInPlace does not", async () =>
  expect(
    await scriptValue("const a = dv.array([2, 1]); a.sort(); const b = a.array(); a.sortInPlace(); [b, a]"),
  ).toEqual([
    [2, 1],
    [1, 2],
  ]));

test("indexOf finds the first item that dv.equal takes as equal", async () => {
  const texts = ["a", "A", "é", "e\u0301", "❤", "❤\ufe0f", "a\u200d", "a\u0001", "a\t", "", "1"].map((text) =>
    JSON.stringify(text),
  );
  const others = [
    "1",
    "0",
    "NaN",
    "true",
    "null",
    "undefined",
    "new Date(0)",
    "dv.date('2026-01-01')",
    "dv.duration('1h')",
  ];
  const objects = [
    "dv.page('Pear')",
    "dv.page('Plum')",
    "dv.page('Pear').file",
    "dv.blockLink('a', 'b')",
    "{}",
    "[1, [2]]",
  ];
  const wrapped = texts.flatMap((text) => [`dv.fileLink(${text})`, `[${text}]`, `{ k: ${text} }`]);
  const script = `const make = () => [${[...texts, ...others, ...objects, ...wrapped]}];
    const wrong = (items) => make().filter((wanted) =>
      dv.array(items).indexOf(wanted) !== items.findIndex((item) => dv.equal(item, wanted)));
    [...wrong(make()), ...wrong(make().reverse()), ...wrong(make().filter((_, n) => n % 2))]`;
  expect(await scriptValue(script)).toEqual([]);
});

test("includes sees what was added since the last search", async () =>
  expect(
    await scriptValue('const a = dv.array(["a"]); [a.includes("é"), a.values.push("e\\u0301"), a.includes("é")]'),
  ).toEqual([false, 2, true]));

test("its order is that of the query language", async () => {
  const vault = await vaultOf({});
  const leaf = fc.oneof(fc.nat(20), fc.boolean(), fc.constant(null), fc.stringMatching(/^[abAB é]{0,3}$/));
  const lists = fc.array(fc.oneof(leaf, fc.array(leaf, { maxLength: 2 })), { minLength: 2, maxLength: 12 });
  const agrees = async (items) => {
    const text = JSON.stringify(items);
    const { blocks } = await vault.dataview(`$= dv.array(${text}).sort()`);
    expect(blocks[0].rows).toEqual((await vault.dataview(`= sort(${text})`)).rows);
  };
  await fc.assert(fc.asyncProperty(lists, agrees), { seed: 1, numRuns: 60 });
});
