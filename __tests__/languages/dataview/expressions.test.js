import { beforeAll, expect, test, vi } from "vitest";
import { FUNCTIONS } from "../../../src/languages/dataview/functions/index.ts";
import { front } from "../../support/vaults.js";
import { askerOf, link } from "./ask.js";

beforeAll(() => void vi.stubEnv("TZ", "Europe/Berlin"));

const ask = askerOf(
  {
    "trip.md": front('cost: 40\nguide: "[[Ines]]"\nstops: [{km: 3}, {km: 5}]\nfrom: Porto'),
    "guides/Ines.md": front("years: 12"),
    "log/2026-02-03.md": "",
  },
  "trip.md",
);

const OPERATORS = [
  ["2 + 3 * 4 - 10 / 5 % 3", 12],
  ["true or true and false", false],
  ['!0 & !"" & ![] & !{} & !null & !dur(0 d)', true],
  ["this.cost -1", 39],
  ["this.cost-1", null],
  ["2020-10-10", 2000],
  ['"x\\ty\\"\\\\"', 'x\\ty"\\'],
  ['"n: " + null + [1, [2] ] + { k: true }', "n: \\-1, [2]{ k: true }"],
  ['3 * "-"', "---"],
  ["[1] + [2, 3]", [1, 2, 3]],
  ["{ a: 1, b: 1 } + { b: 2 }", { a: 1, b: 2 }],
  ["[null * null, date(today) - null, 1 / 0]", [null, null, null]],
  ['[null < [], [] < false, true < date(now), dur(9 d) < [[x]], 99 < {}, {} < "0"]', Array(6).fill(true)],
  ['["b" < "B", "B" < "c", "20" < "3", "e\u0301" = "\u00e9"]', Array(4).fill(true)],
  ["[this.guide = [[ines|her]], this.guide = [[Ines#Life]], list(this.guide) = list([[Ines]])]", [true, false, false]],
  ["[dur(2 d) = dur(48 h), dur(2 d) > dur(48 h), dur(48 h) > dur(2 d)]", [false, true, true]],
  ["date(2026-01-10T01:00:00+01:00) = date(2026-01-10T01:00)", false],
  ["[date(2026-04-31), date(2026-07), date(2026-07-01T08)]", ["2026-05-01", "2026-07-01", "2026-07-01T08:00:00+02:00"]],
  ["date(2026-07-01T00:00:00Z)", "2026-07-01T00:00:00Z"],
  ["date(2026-07-01T10:00:00.250[Asia/Tokyo])", "2026-07-01T10:00:00.250+09:00"],
  [
    "[date(yesterday), date(sow), date(start-of-month), date(soy)]",
    ["2026-03-10", "2026-03-09", "2026-03-01", "2026-01-01"],
  ],
  ["date(eom)", "2026-03-31T23:59:59.999+02:00"],
  ["date(2026-03-28T12:00) + dur(1 day)", "2026-03-29T12:00:00+02:00"],
  ["[date(2026-05-31) - date(2026-05-02), (date(2026-05-31) - date(2026-05-02)).days]", ["P1M1D", 31]],
  ["[dur(100 min), dur(100 min) * 1, dur(2 wk, 2d) / 2, dur(1 h) - dur(10m)]", ["PT100M", "PT1H40M", "P1W1D", "PT50M"]],
  ["[date(now).week, date(now).weekyear, date(now).weekday, date(now).minute]", [2, 11, 3, 30]],
  ["[dur(2 w).weeks, dur(2 w).week, dur(90 m).hour]", [2, null, 1.5]],
  ['[this.stops.km, this.stops[1].km, this.stops[9], "xyz"[2], this["from"]]', [[3, 5], 5, null, "z", "Porto"]],
  ["[this.guide.years, [[Ines]].years, [[]].cost, [[nobody]].years]", [12, 12, 40, null]],
  ["![[a#One: two?|b]]", link("a", { subpath: "One two", display: "b", embed: true })],
  ["[[a#^b]]", link("a", { subpath: "^b" })],
  ["((a) => (b) => a - b)(5)(3)", 2],
  ['[this.constructor, this["__proto__"], {}.toString, this.file.valueOf]', [null, null, null, null]],
];

const CALLS = [
  ['object("k", 1)', { k: 1 }],
  ["list(1, array())", [1, []]],
  ['date(["tomorrow", "soon", [[2026-02-03]], [[log/2026-02-03]] ])', ["2026-03-12", null, "2026-02-03", "2026-02-03"]],
  ['[date("3.2.26", "d.M.yy"), date("7:05", "H:mm")]', ["2026-02-03", "2026-03-11T07:05:00+01:00"]],
  ['date("86400", "X")', "1970-01-02T01:00:00+01:00"],
  ['dur([" 2hrs 5 s", "long"])', ["PT2H5S", null]],
  ['number(["from -2.5 to 3", "none"])', [-2.5, null]],
  ["[string(date(now)), string(dur(50 h)), string(dur(0 h))]", ["9:30 AM - March 11, 2026", "2 days, 2 hours", ""]],
  ['link(["Ines", "nobody"], "her")', [link("guides/Ines.md", { display: "her" }), link("nobody", { display: "her" })]],
  ['link("x", "y", true)', link("x", { display: "y", embed: true })],
  ["embed([[map.png]])", link("map.png", { embed: true })],
  ['elink("https://example.org")', { url: "https://example.org", display: "https://example.org" }],
  ["[typeof(this), typeof(this.guide), typeof(this.stops), typeof(this.none)]", ["object", "link", "array", "null"]],
  ["[round(7.456, 1), round([0.5, null]), trunc(-7.9), floor(-7.1), ceil(7.1)]", [7.5, [1, null], -7, -8, 8]],
  ["[min(4, null, 2), max([4, 9]), min([])]", [2, 9, null]],
  ['[minby(["aa", "bb"], (x) => length(x)), maxby(["aa", "bb"], (x) => length(x))]', ["aa", "bb"]],
  ["[sum(this.stops.km), product([3, 5]), average([3, 6]), sum([]), sum(4)]", [8, 15, 4.5, null, 4]],
  ['[reduce([9, 2, 3], "-"), reduce([2, null, 3], (a, b) => a * b)]', [4, 6]],
  ['[contains(["harbour"], "bour"), contains(this, "cost"), contains([1], [1, 2])]', [true, true, [true, false]]],
  ['[icontains(["Harbour"], "HAR"), econtains(["harbour"], "bour")]', [true, false]],
  ['containsword(["Old town", "towns"], "TOWN")', [true, false]],
  ['extract(this, "cost", "none")', { cost: 40, none: null }],
  [
    "[sort([2, null, 1]), sort([1, 2], (x) => 0 - x)]",
    [
      [null, 1, 2],
      [2, 1],
    ],
  ],
  ['[reverse([1, 2]), reverse("port")]', [[2, 1], "trop"]],
  ['[length("port"), length({ a: 1 }), length(null)]', [4, 1, 0]],
  ["[nonnull([0, null]), firstvalue([null, 3])]", [[0], 3]],
  ["[all([1, 2], (x) => x > 1), any(0, 1), none([0]), any(null, (x) => false)]", [false, true, true, true]],
  ['[join([1, this.guide], "; "), join(5)]', ["1; [[guides/Ines.md|Ines]]", "5"]],
  ["map(filter([1, 2, 3], (x) => x != 2), (x) => x * x)", [1, 9]],
  ['unique(["b", "a", "b"])', ["a", "b"]],
  ["[flat([1, [2, [3] ] ]), flat([1, [2, [3] ] ], 2), slice([1, 2, 3], 1, -1)]", [[1, 2, [3]], [1, 2, 3], [2]]],
  ['[regextest("\\d", "a1"), regexmatch("\\d", "a1"), regexmatch("a|b", "ax")]', [true, false, true]],
  ['[regexreplace("a1b2", "(\\d)", "<$1>"), replace("a.b.", ".", "$&")]', ["a<1>b<2>", "a$&b$&"]],
  ['[lower(["É", null]), upper("é")]', [["é", null], "É"]],
  [
    '[split("a,,b", ","), split("a b c", "\\s", 2)]',
    [
      ["a", "", "b"],
      ["a", "b"],
    ],
  ],
  ['[startswith("port", "po"), endswith(["port", "pond"], "rt")]', [true, [true, false]]],
  ['[padleft("5", 3, "0"), padright("5", 2), substring("harbour", 1, 3)]', ["005", "5 ", "ar"]],
  ['[truncate("harbour", 7), truncate("harbour", 4, "…")]', ["harb...", "har…"]],
  ["[default([null, 2], 1), ldefault([null], 1), default([], 1)]", [[1, 2], [null], []]],
  ['display(["*a* [b](https://example.org) [[c]]", this.guide])', "a b c, Ines"],
  ['choice([1, 0], "on", "off")', ["on", "off"]],
  ['[hash("", "a"), hash("a", 0), hash("a", "", 1) = hash("a", 0)]', [7929297801672961, 7929297801672961, false]],
  ["[striptime(date(now)), localtime(date(2026-01-01T23:00:00Z))]", ["2026-03-11", "2026-01-02"]],
  ['[dateformat(date(now), "ccc d MMM"), durationformat(dur(150 s), "m:ss")]', ["Wed 11 Mar", "2:30"]],
  ['[currencyformat(1234.5), currencyformat(2, "GBP")]', ["$1,234.50", "£2.00"]],
  ["meta([[a#^b|c]])", { display: "c", embed: false, path: "a", subpath: "b", type: "block" }],
];

test.each([...OPERATORS, ...CALLS])("%s", (source, expected) => expect(ask.value(source)).toEqual(expected));

test("every function has a case", () => {
  const untested = Object.keys(FUNCTIONS).filter(
    (name) => !CALLS.some(([source]) => new RegExp(`\\b${name}\\(`).test(source)),
  );
  expect([Object.keys(FUNCTIONS).length, untested]).toEqual([66, []]);
});

test.each([
  ["1 + null", "Cannot compute number + null. A missing field is null"],
  ["false and [1] * 2", "Cannot compute array * number."],
  ['choice(true, 1, 1 - "a")', "Cannot compute number - string."],
  ["upper(3)", "upper() cannot take (number). It takes (string)."],
  ["lenght([])", 'There is no function "lenght". Did you mean "length"?'],
  ["constructor(1)", 'There is no function "constructor".'],
  ['"a".length', 'A text has no field "length".'],
  ["this[0]", "Cannot look up object[number]."],
  ['regextest("[", "")', "Invalid regular expression"],
  ['date("May", "yyyy")', '"May" is no date of the form "yyyy".'],
  ["dur(1 d) / 0", "no finite duration"],
  ["date(now) + dur(999999999 years)", "out of range"],
  ['"ab" * 600000', "limit of 1,000,000 characters"],
  ['padleft("", 1 / 0)', "limit of 1,000,000 characters"],
  ['replace("a" * 2000, "a", "b" * 2000)', "limit of 1,000,000 characters"],
  ['reduce(split("a" * 40, ""), (a, b) => [a, a])', "limit of 1,000,000 characters"],
  ['reduce(split("a" * 300, ""), (a, b) => [a])', "limit of 200 levels"],
  ['map(split("a" * 9000, ""), (a) => length(split(a * 9000, "")))', "limit of 10,000,000 steps"],
  ["((f) => [f][0](f))((f) => [f][0](f))", "deeper than the limit"],
])("%s fails", (source, message) => {
  expect(() => ask.value(source)).toThrow(
    expect.objectContaining({ kind: "usage", message: expect.stringContaining(message) }),
  );
});
