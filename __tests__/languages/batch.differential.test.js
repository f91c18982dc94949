// The queries of a batch share indexes and steps. Each must give what it gives alone.
import fc from "fast-check";
import { expect, test } from "vitest";
import { stringify } from "yaml";
import { openGraph } from "../../src/answers/open.ts";
import { VoriError } from "../../src/common/errors.ts";
import { QueryContext } from "../../src/core/select/query-context.ts";
import { TextIndex } from "../../src/languages/batch/indexes.ts";
import { RowSet } from "../../src/languages/batch/row-set.ts";
import { codeOf, languageOf } from "../../src/render/fences/table.ts";
import { holdsFor, joined } from "../support/properties.js";
import { folderOf, front } from "../support/vaults.js";

const NOW = new Date(2026, 0, 3, 12).getTime();
const oneOf = (...items) => fc.constantFrom(...items);
/** A template whose holes are arbitraries. */
const text = (parts, ...holes) => fc.tuple(...holes).map((values) => String.raw({ raw: parts }, ...values));

const PATHS = ["2026-01-01", "2026-01-02", "Log/2026-01-03", "Log/2026-01-02", "Kale", "Log/kale", "Bed/Leek", "Émile"];
const link = text`[[${oneOf(...PATHS, "2026-01-03", "leek", "./Kale", "../Kale", "Kale#Sown", "#Top", "Gone")}]]`;
const day = oneOf("2026-01-01", "2026-01-02", "2026-01-03", "2026-02-30");
const scalar = fc.oneof(
  link,
  day,
  oneOf(null, true, false, 0, 1, 2, "1", "", "kale", "Kale soup", "E\u0301mile", "Émile", "1 day", "24 hours"),
  oneOf("2026-01-02T00:00:00Z", "2026-01-02T02:00:00+02:00", { kale: 1 }),
);
const value = fc.oneof({ weight: 3, arbitrary: scalar }, fc.array(scalar, { maxLength: 3 }));
const line = fc.oneof(
  text`- [${oneOf(" ", "x")}] ${oneOf("sow", "Kale", "#bed/a", "see 2026-01-02")} ${oneOf("📅", "⏳", "🛫")} ${day}`,
  text`- [ ] ask ${link} ${oneOf("", "⏫", "🆔 a", "⛔ a")}`,
  text`${oneOf("see", "#kale", "v::")} ${link}`,
);
const note = fc
  .tuple(
    fc.record({ v: value, n: oneOf(1, 2, 3), tags: oneOf(["kale"], ["bed/a"]) }, { requiredKeys: [] }),
    joined(line, "\n\n", 3),
  )
  .map(([properties, body]) => front(stringify(properties).trim(), body));
const vault = fc.tuple(...PATHS.map(() => note)).map((notes) => ({
  ...Object.fromEntries(notes.map((content, index) => [`${PATHS[index]}.md`, content])),
  "log.csv": "v,n\n2026-01-02,1\nkale,2\n",
}));

const either = (left, operator, right) =>
  fc.oneof(text`${left} ${operator} ${right}`, text`${right} ${operator} ${left}`);
const combined = (leaf, operator) => fc.oneof(leaf, leaf, text`(${leaf}) ${operator} (${leaf})`);

function dataview() {
  const own = oneOf(
    "v",
    "v",
    "n",
    "due",
    "text",
    "file.day",
    "file.name",
    "file.link",
    "file.outlinks",
    "outlinks",
    "v.n",
    "n * 2",
    "date(v)",
  );
  const given = fc.oneof(
    oneOf("this.v", "this.n", "this.file.day", "this.file.day - dur(1 day)", "this.file.link", "this.file.name"),
    oneOf("this.file.outlinks", "[[]]", "[[Kale]]", "[[Kale]].n", "date(2026-01-02)", '"kale"', "null", "2", "0 / 0"),
  );
  const search = oneOf("contains", "contains", "icontains", "econtains", "startswith");
  const leaf = fc.oneof(
    either(own, oneOf("=", "=", "!=", "<", "<=", ">", ">="), given),
    either(own, oneOf("="), given),
    text`${oneOf("", "", "!")}${search}(${either(own, oneOf(","), given)})`,
    oneOf("v", "!completed", "this.v", "n + this.n > 3"),
  );
  const where = text`WHERE ${combined(leaf, oneOf("AND", "OR"))}`;
  const from = oneOf(
    "",
    "",
    "",
    'FROM "Log"',
    "FROM [[]]",
    "FROM #kale OR [[Kale]]",
    'FROM -"Log" AND [[]]',
    "FROM outgoing([[]]) AND -#bed",
    'FROM csv("log.csv")',
  );
  const before = fc.oneof(
    oneOf("", "", "FLATTEN v", "FLATTEN this.n AS n", "SORT v", "GROUP BY v", "SORT n * 2"),
    where,
  );
  const after = oneOf(
    "",
    "LIMIT 2",
    "SORT v DESC LIMIT 2",
    "SORT file.day LIMIT 1",
    "SORT n * this.n LIMIT 1",
    "GROUP BY n",
  );
  return text`${oneOf("LIST", "TASK", "TABLE v, n + 1", "LIST this.n")} ${from} ${before} ${where} ${after}`;
}

function tasks() {
  const name = "{{query.file.filenameWithoutExtension}}";
  const leaf = fc.oneof(
    text`${oneOf("due", "starts", "happens")} ${oneOf("on", "before", "after", "on or after")} ${oneOf(name, "2026-01-02", "this week")}`,
    text`${oneOf("description", "path", "tags")} ${oneOf("includes", "does not include")} ${oneOf(name, "kale", "#bed")}`,
    oneOf("not done", "is blocked", "no due date", "priority is high", "description regex matches /^s/"),
  );
  const filter = combined(leaf, oneOf("AND", "OR", "XOR", "AND NOT"));
  return text`${joined(filter, "\n", 2)}\n${oneOf("", "limit 2", "sort by due reverse\nlimit 2", "sort by tag 2", "group by path")}`;
}

function base() {
  const own = oneOf(
    "v",
    "v",
    "n",
    "file",
    "file.name",
    "file.links",
    "file.tags",
    "date(v)",
    "formula.day",
    "formula.mine",
  );
  const given = oneOf(
    "this.v",
    "this.v",
    "this.n",
    "this",
    "this.file",
    "this.file.name",
    "this.file.links",
    'link("Kale")',
    '"#Top"',
    '"2026-01-02"',
    'date("2026-01-02")',
    "date(this.v)",
    "null",
  );
  const method = oneOf("contains", "containsAny");
  const leaf = fc.oneof(
    either(own, oneOf("==", "==", "!=", "<", "<=", ">", ">="), given),
    text`${oneOf("", "", "!")}${own}.${method}(${given})`,
    text`(${given}).${method}(${own})`,
    text`file.hasLink(${given})`,
    oneOf("this.file.hasLink(file)", 'file.inFolder("Log")', "this.v", "n + this.n > 3"),
  );
  const expression = combined(leaf, oneOf("&&", "||"));
  const group = fc
    .tuple(oneOf("and", "or", "not"), fc.array(expression, { maxLength: 2 }))
    .map(([mode, parts]) => ({ [mode]: parts }));
  const view = fc.record(
    {
      limit: oneOf(1, 2),
      sort: oneOf(["v"], ["n"], ["formula.mine"], [{ property: "formula.day", direction: "DESC" }]),
    },
    { requiredKeys: [] },
  );
  const formulas = { day: "date(file.name)", mine: "n * this.n" };
  return fc
    .tuple(fc.oneof(expression, group), view)
    .map(([filters, each]) => stringify({ filters, formulas, views: [each] }));
}

function search() {
  const term = fc.oneof(
    day,
    oneOf(
      "kale",
      '"see 2026"',
      "émile",
      "[[Kale]]",
      "/s.w/",
      "-sow",
      "#kale",
      "tag:#bed",
      "tag:bed/a",
      "[v:1]",
      "[v]",
      "[v:null]",
    ),
  );
  return joined(
    fc.oneof(term, text`${oneOf("path", "line", "task", "match-case")}:${oneOf("Kale", "01-02", "log/")}`),
    " ",
    2,
  ).chain((first) => oneOf(first, `${first} OR leek`));
}

/** A batch may also say that no note has a field where, alone, no row got as far as asking for it. */
const isCompared = (hint) => !/has (?:no|the) (?:field|column)/.test(hint);

test.each([
  ["dataview", dataview()],
  ["tasks", tasks()],
  ["base", base()],
  ["query", search()],
])("%s", (info, query) =>
  holdsFor(
    fc.tuple(vault, fc.array(query, { minLength: 8, maxLength: 8 })),
    async ([files, queries]) => {
      const graph = openGraph(folderOf(files));
      const { run } = await codeOf(languageOf({ info }, graph.vault));
      const outcome = async (content, holder, batch) => {
        const context = new QueryContext(graph, { now: NOW, batch });
        try {
          const markdown = await run(context, { content, line: 8, endLine: 9 }, holder);
          return { markdown, hints: context.notices.list().filter(isCompared) };
        } catch (error) {
          if (!(error instanceof VoriError)) throw error;
          return error.message;
        }
      };
      const batch = {};
      for (const content of queries)
        for (const holder of graph.vault.notes)
          expect(await outcome(content, holder, batch), `${content} in ${holder.path}`).toEqual(
            await outcome(content, holder),
          );
    },
    12,
  ),
);

test("a text index finds what includes() does, before and after it cuts the texts into pieces", () => {
  const word = joined(oneOf("ab", "ba", "a", "é"), "", 8);
  return holdsFor(
    fc.tuple(fc.array(word, { maxLength: 70, size: "max" }), fc.array(word, { minLength: 300, maxLength: 300 })),
    ([texts, parts]) => {
      const index = new TextIndex(texts);
      for (const part of parts)
        expect(index.containing(part).pick(texts)).toEqual(texts.filter((each) => each.includes(part)));
    },
    10,
  );
});

test.each([0, 1, 31, 32, 33, 64])("a set of %i rows and its opposite part them", (length) => {
  const rows = Array.from({ length }, (_, row) => row);
  const odd = RowSet.where(rows, (row) => row % 2 === 1);
  expect(odd.not().positions()).toEqual(rows.filter((row) => row % 2 === 0));
  expect([odd.or(odd.not()).positions(), odd.and(odd.not()).isEmpty]).toEqual([rows, true]);
});
