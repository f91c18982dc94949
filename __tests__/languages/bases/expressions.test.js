import { beforeAll, expect, test, vi } from "vitest";
import { openGraph } from "../../../src/answers/open.ts";
import { QueryContext } from "../../../src/core/select/query-context.ts";
import { GLOBAL_FUNCTIONS } from "../../../src/languages/bases/functions/global.ts";
import { METHOD_NAMES } from "../../../src/languages/bases/functions/members.ts";
import { Interpreter } from "../../../src/languages/bases/interpreter.ts";
import { toJson } from "../../../src/languages/bases/values.ts";
import { folderOf, front } from "../../support/vaults.js";

let graph;
beforeAll(() => {
  vi.stubEnv("TZ", "Europe/Berlin");
  graph = openGraph(
    folderOf({
      ".obsidian/types.json": JSON.stringify({ types: { code: "text", count: "number", one: "multitext" } }),
      "dir/a.md": front(
        'n: 5\nday: 2026-03-28\nup: "[[b]]"\ntags: [Work/sub]\nm: {k: 1}\ncode: 12\ncount: "3"\none: x',
        "![[p.png]] [[b|B]] [[gone]]",
      ),
      "b.md": front("n: 7", "[[a]]"),
      "p.png": "12345",
    }),
  );
});

function evaluate(source) {
  const context = new QueryContext(graph, { now: new Date(2026, 2, 30, 12, 0).getTime() });
  const { vault } = graph;
  const value = new Interpreter(context, vault.fileAt("b.md")).expression(source)(vault.fileAt("dir/a.md"));
  return { value: toJson(value), notices: context.notices.list() };
}

// biome-ignore format: one kind a line
const CASES = [
  ["1 + 2 * 3 - -1", 8], ["(1 + 2) % 2 / 2", 0.5], ['"a" + 1', "a1"], ['"5" == 5', true], ["n >= 5 && n != 6 || false", true],
  ["missing == null", true], ["missing > 1", null], ["!missing", null], ["missing.isEmpty()", true], ["missing.lower()", null],
  ['note["n"] + note.m.k', 6], ["this.n", 7], ["[code, count, one]", ["12", 3, ["x"]]], ['{"a": [1]}.a[0]', 1],
  ['if(0, "a")', null], ['if([], "a", "b")', "b"], ["[max(1, 3), min(1, 3)]", [3, 1]], ['number("2.5") + number(true)', 3.5],
  ["[list(1), list([1])]", [[1], [1]]], ['escapeHTML("<&>")', "&lt;&amp;&gt;"], ["random() < 1", true], ["not(empty(n))", true],
  ['[html("<b>"), icon("star"), image("p.png")]', ["<b>", "star", "![](p.png)"]],
  ['1.isTruthy() && "".isTruthy() == false', true], ['day.isType("date")', true], ["12.toString()", "12"],
  ["[(-2).abs(), 2.1.ceil(), 2.9.floor(), 2.346.round(2), 2.5.toFixed(2)]", [2, 3, 2, 2.35, "2.50"]],
  ['"Hello".contains("ELL")', true], ['"abc".containsAll("a", "x")', false], ['"abc".containsAny("a", "x")', true],
  ['["Ab".startsWith("a"), "Ab".endsWith("b")]', [false, true]], ['["Ab".lower(), "Ab".upper(), "a b".title()]', ["ab", "AB", "A B"]],
  ['" ab ".trim().repeat(2).reverse()', "baba"], ['"a:b:c".replace(":", "-")', "a-b-c"], ['"a:b:c".replace(/:/, "-")', "a-b:c"],
  ['"ab".replace(/(a)(b)/, "$2$1")', "ba"], ['"hello".slice(1, 3).length', 2], ['"a,b,c".split(",", 2)', ["a", "b"]], ['/^a/i.matches("Ab")', true],
  ['[["a"].contains("A"), [1, 2].containsAll(1, 2), [1].containsAny(2, 3)]', [false, true, false]],
  ["[1, 2, 3].filter(value > 1).map(value * index)", [0, 3]], ["[1, 2, 3].reduce(acc + value, 10)", 16],
  ['[3, [1, 3]].flat().unique().sort().join("-")', "1-3"], ["[1, 2, 3].reverse().slice(1)", [2, 1]],
  ["[[1, 2, 6].sum(), [1, 2, 6].mean(), [1, 2, 6].median(), [1, 3].stddev(), [1, 2].min(), [1, 2].max()]", [9, 3, 2, 1, 1, 2]],
  ["[[day, today()].earliest(), [day, today()].latest()]", ["2026-03-28", "2026-03-30"]], ["[m.keys(), m.values()]", [["k"], [1]]],
  ["now()", "2026-03-30T12:00:00"], ["[now().date(), now().time()]", ["2026-03-30", "12:00:00"]], ["[day.year, day.month, day.day]", [2026, 3, 28]],
  ['day.format("ddd D MMM")', "Sat 28 Mar"], ['(now() - "3h").relative()', "3 hours ago"], ['date("2026-01-31") + "1M"', "2026-02-28"],
  ['date("2026-03-28 10:00:00") + "2d"', "2026-03-30T10:00:00"], ["(today() - day).hours", 47], ['today() - date("2026-03-29")', "a day"],
  ['day + duration("1d") * 2 == today()', true], ["today() - day > 1000", true],
  ["[file.name, file.basename, file.fullname, file.folder, file.ext, this.file.folder]", ["a", "a", "a.md", "dir", "md", "/"]],
  ['[file("p.png").name, file("p.png").size]', ["p.png", 5]], ["file.links.length + file.embeds.length", 5], ["file.backlinks", ["[[b.md]]"]],
  ['file.hasTag("#work") && tags.contains("work")', true], ['file.hasProperty("n") && file.inFolder("dir") && !file.inFolder("di")', true],
  ['[file.hasLink(this), file.hasLink("gone"), file.hasLink(file)]', [true, true, false]], ['file.asLink("x")', "[[dir/a.md|x]]"],
  ['up == this && up == link("B.md") && link("x") == link("x")', true], ["up.asFile().properties.n", 7], ["up.linksTo(file)", true],
  ["[m.constructor, m.__proto__, constructor]", [null, null, null]],
];

test.each(CASES)("%s", (source, expected) => {
  const { value, notices } = evaluate(source);
  expect([value, notices.filter((text) => text.includes("failed"))]).toEqual([expected, []]);
});

test("every function has a case", () => {
  const sources = CASES.map(([source]) => source).join(" ");
  expect(
    [...Object.keys(GLOBAL_FUNCTIONS), ...METHOD_NAMES].filter((name) => !new RegExp(`\\b${name}\\(`).test(sources)),
  ).toEqual([]);
});

test.each([
  ["n > ", "n > \n    ^ expected a value"],
  ["n = 1", 'n = 1\n  ^ compare with "=="'],
  ['"a".lowr()', 'Did you mean "lower"?'],
  ["file.nme", 'Did you mean "name"?'],
  ["if(1)", "takes 2 to 3 arguments"],
  ['"a".constructor("x")', "unknown function"],
  ["(".repeat(500), "limit of 200 levels"],
  ['"ab".repeat(1000000000)', "limit of 1,000,000"],
  ['"a".repeat(40).split("").reduce([acc, acc], 1)', "limit of 1,000,000"],
  ['"a".repeat(9999).split("").filter(value.repeat(9999).split("").length)', "limit of 10,000,000 steps"],
])("refusal %#", (source, message) => expect(() => evaluate(source)).toThrow(message));

test("an error in one row is null and counted", () => {
  expect(evaluate("n.lower()")).toEqual({
    value: null,
    notices: [expect.stringMatching(/^1 value failed.*dir\/a.md: number has no/)],
  });
});
