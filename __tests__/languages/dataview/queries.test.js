import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { markdownOf } from "../../../src/languages/dataview/index.ts";
import { holdsFor, joined } from "../../support/properties.js";
import { front } from "../../support/vaults.js";
import { askerOf, link } from "./ask.js";

const FILES = {
  "walks/cliff.md": front(
    "km: 8\nkind: coast\nwith: [Ines, Rui]\ntags: Walk/long",
    "- [ ] boots\n  - [x] laces\n  - wax\n[[maps]]",
  ),
  "walks/dune.md": front("km: 3\nkind: coast\nwith: []\ndue: 2026-04-01", "#walk [[maps]] [[tides]]\n\n- [ ] hat"),
  "walks/old/wood.md": front("kind: forest\nup: [[maps]]"),
  "maps.md": "[[dune]] ![[prices.csv]]",
  "prices.csv": 'Item;Net Price;Since\n# a comment\n"map; large";7.5;2026-01\npen;;\n',
};
const [CLIFF, DUNE, WOOD] = Object.keys(FILES);
const ask = askerOf(FILES, "maps.md");

describe("sources", () => {
  test.each([
    ['"walks"', [CLIFF, DUNE, WOOD]],
    ['"walks/dune"', [DUNE]],
    ['"walk"', []],
    ["#WALK", [CLIFF, DUNE]],
    ['"walks" and -#walk/long', [DUNE, WOOD]],
    ['"walks/old" OR #walk AND !"walks/cliff"', [WOOD, DUNE]],
    ['"maps" | (#walk & [[tides]])', ["maps.md", DUNE]],
    ["[[]]", [CLIFF, DUNE]],
    ["outgoing([[dune]])", ["maps.md"]],
    ["outgoing([[tides]])", [DUNE]],
  ])("FROM %s", (source, paths) => expect(ask.paths(`LIST FROM ${source}`)).toEqual(paths));

  test("a CSV file, but only one of the vault", () => {
    expect(ask('TABLE item, net-price, Since FROM csv("prices.csv")').rows).toEqual([
      ["prices.csv#0", "map; large", 7.5, "2026-01-01"],
      ["prices.csv#1", "pen", null, null],
    ]);
    expect(() => ask('LIST FROM csv("../prices.csv")')).toThrow("only files of the vault");
  });

  test.each([
    ['LIST FROM "walks/old"', []],
    ['TABLE kind, missing FROM "walks/old" AND -#walk', [WOOD]],
  ])("%s reads %j", (query, paths) => {
    const fresh = askerOf(FILES);
    const { reader } = fresh.open().vault;
    const spies = [vi.spyOn(reader, "source"), vi.spyOn(reader, "sourceWith")];
    fresh(query);
    expect([...new Set(spies.flatMap(({ mock }) => mock.calls.map(([file]) => file.path)))]).toEqual(paths);
  });

  test("a tag finds the notes that have it, however often tags are asked for", () => {
    const tag = fc.constantFrom("ab", "AB", "ab/c", "abc", "É", "é/x", "木");
    const note = fc.tuple(tag, joined(tag, " #", 2)).map(([own, body]) => front(`tags: ${own}`, `#${body}`));
    return holdsFor(
      fc.tuple(fc.array(note, { minLength: 3, maxLength: 3 }), tag),
      ([notes, wanted]) => {
        const fresh = askerOf(Object.fromEntries(notes.map((text, index) => [`${index}.md`, text])));
        const found = Array.from({ length: 5 }, () => fresh.paths(`LIST FROM #${wanted}`));
        expect(found).toEqual(
          Array(5).fill(fresh.paths(`LIST WHERE econtains(lower(file.tags), lower("#${wanted}"))`)),
        );
      },
      30,
    );
  });
});

describe("clauses", () => {
  test.each([
    ["TABLE WITHOUT ID km FROM #walk SORT km", [[3], [8]]],
    ['LIST WITHOUT ID file.name FROM "walks" SORT kind DESC', [["wood"], ["cliff"], ["dune"]]],
    ['LIST WITHOUT ID km FROM "walks" LIMIT -1 SORT kind, km', [[3], [8]]],
    ['LIST WITHOUT ID with FROM "walks" FLATTEN with', [["Ines"], ["Rui"], [null]]],
    [
      'LIST sum(rows.km) FROM "walks" GROUP BY kind',
      [
        ["coast", 11],
        ["forest", null],
      ],
    ],
    ['TABLE key, file.folder, row["file.folder"] FROM #walk GROUP BY file.folder', [["walks", "walks", null, "walks"]]],
    ["TABLE WITHOUT ID 1 AS n, 2 AS n LIMIT 1", [[2, 2]]],
    ["LIST km WHERE file = [[dune]].file", [[link(DUNE), 3]]],
    ["CALENDAR due WHERE due", [["2026-04-01", link(DUNE)]]],
  ])("%s", (query, rows) => expect(ask(query).rows).toEqual(rows));

  test("the first column is named after the group", () => {
    const first = (clauses) => ask(`TABLE 1 ${clauses}`).headers[0];
    expect(["", "GROUP BY lower(kind)", "GROUP BY kind FLATTEN kind"].map(first)).toEqual([
      "File",
      "lower(kind)",
      "File",
    ]);
  });

  test("a task has its page's fields, and only tasks that match are rows", () => {
    const { rows } = ask("TASK WHERE km AND !completed GROUP BY due GROUP BY true");
    expect(rows.map(([outer, inner, { path, line }]) => [outer, inner, path, line])).toEqual([
      [true, null, CLIFF, 7],
      [true, "2026-04-01", DUNE, 9],
    ]);
  });

  test("FLATTEN shares the page between its rows", () => {
    const { rows } = ask('TABLE WITHOUT ID file FROM "maps" FLATTEN [1, 2]').result;
    expect(rows[0].cells[0]).toBe(rows[1].cells[0]);
    expect(() => ask('LIST FLATTEN split("x" * 600, "") FLATTEN split("y" * 600, "")')).toThrow("1,000,000 rows");
  });

  test("a step that fails on every row is an error", () => {
    expect(() => ask("LIST WHERE file.name - 1")).toThrow("^ WHERE fails on every row. In maps.md: Cannot compute");
  });
});

test.each([
  ['TABLE km * 2 FROM "walks"', `and dropped 1 row: ${WOOD}. Cannot compute null * number.`],
  ["LIST FROM #walk GROUP BY km WHERE 1 / (key - 3) * dur(1 d)", 'the group "3"'],
  ['LIST FROM "Walks"', 'Names are case-sensitive: try "walks".'],
  ['LIST FROM "walks/"', 'no slash at either end: try "walks".'],
  ['LIST FROM "old"', 'try "walks/old".'],
  ["LIST FROM #wlak", 'No note has the tag "#wlak". Did you mean'],
  ["LIST FROM outgoing([[tides]])", "gives the notes that link to it"],
  ["TABLE knid", 'No note has the field "knid". Did you mean "kind"?'],
  ["TABLE mtime", "The file's is file.mtime."],
  ["TABLE km-1", "put spaces around"],
  ["TABLE km AS far SORT far", "cannot see a column's name"],
  ["TABLE km GROUP BY kind", "rows.km"],
  ["TABLE rows.kn GROUP BY kind", 'No note has the field "kn".'],
  ["TABLE file.nmae", "Did you mean file.name?"],
  ["LIST WHERE up = [[maps]]", `${WOOD}: put the value of "up" in quotes`],
  ["LIST WHERE false WHERE rond(1)", 'Did you mean "round"?'],
])("%s gets a hint", (query, hint) => expect(ask(query).hints).toEqual([expect.stringContaining(hint)]));

test("a sound query gets no hint, unless it needs a note to stand in", () => {
  const query = "TABLE rows.km, rows.w WHERE file != this.file FLATTEN with AS w GROUP BY kind";
  expect(ask(query).hints).toEqual([]);
  expect(ask(query, { note: null }).hints).toEqual([expect.stringContaining("--this")]);
});

describe("the export", () => {
  const exported = (query, options, asker = ask) => markdownOf(asker(query).result, options).split("\n");

  test("a table, as the plugin writes it and mended", () => {
    const query = 'TABLE due, list([[maps]]) AS l, "a\nb" AS t FROM "walks/dune"';
    expect(exported(query)).toEqual([
      "| File                    | due            | l                                 | t   |",
      "| ----------------------- | -------------- | --------------------------------- | --- |",
      "| [[walks/dune.md\\|dune]] | April 01, 2026 | <ul><li>[[maps\\\\|maps]]</li></ul> | a",
      "b |",
      "",
    ]);
    expect(exported(query, { isInNote: true })[2]).toContain("| <ul><li>[[maps\\|maps]]</li></ul> | a<br>b |");
  });

  test("a list", () => {
    expect(exported('LIST with FROM "walks/cliff" OR "maps"')).toEqual([
      "- [[walks/cliff.md|cliff]]: ",
      "    - Ines",
      "    - Rui",
      "",
      "- [[maps.md|maps]]: \\-",
      "",
    ]);
  });

  test("tasks stand under their parents, with children that did not match", () => {
    const query = 'TASK FROM "walks/cliff" SORT text DESC FLATTEN upper(text) AS visual GROUP BY kind';
    const tree = ["- [ ] BOOTS", "    - [x] LACES", "    - wax [[maps]]"];
    expect(exported(query)).toEqual(["# coast", "", ...tree.map((line) => `    ${line}`), ""]);
    const relink = (text, from) => text.replace("maps", from.name);
    expect(exported(query, { isInNote: true, relink }).slice(2, 5)).toEqual(tree.with(2, "    - wax [[cliff]]"));
  });

  test("the plugin's settings apply", () => {
    const settings = {
      renderNullAs: "?",
      defaultDateFormat: "d.M.",
      defaultDateTimeFormat: "H'h'",
      tableIdColumnName: "Note",
      allowHtml: false,
    };
    const asker = askerOf({ "a.md": "", ".obsidian/plugins/dataview/data.json": JSON.stringify(settings) });
    expect(exported("TABLE [null, date(today), date(now)] AS v", {}, asker)).toEqual([
      "| Note        | v            |",
      "| ----------- | ------------ |",
      "| [[a.md\\|a]] | ?, 11.3., 9h |",
      "",
    ]);
  });
});
