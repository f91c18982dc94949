import initSqlJs from "sql.js";
import { expect, test } from "vitest";
import { openGraph } from "../../../src/answers/open.ts";
import { QueryContext } from "../../../src/core/select/query-context.ts";
import { runSql } from "../../../src/languages/sql/run.ts";
import { json } from "../../support/program.js";
import { folderOf, front } from "../../support/vaults.js";

const small = { Database: (await initSqlJs()).Database, maxMemory: 16 << 20 };
const run = (statement) =>
  runSql(small, new QueryContext(openGraph(folderOf({}))), [], statement).rows.map(Object.values);
const ENDLESS = "with recursive n(i) as (select 1 union all select i + 1 from n)";

test("an integer is a number while JSON holds it exactly, and text beyond", () =>
  expect(run("select 9007199254740991, 9007199254740993, -9223372036854775807 - 1, 1e300, 1 + 1")).toEqual([
    [9007199254740991, "9007199254740993", "-9223372036854775808", 1e300, 2],
  ]));

test("a whole number past 32 bits stays an integer in properties and fields", () => {
  const root = folderOf({ "a.md": front("a: 1700000000001\nb: 2.5\nc: '3'\nd: 1e300", "e:: -5000000000") });
  const rows = json(["sql", root, "select typeof(value) t from properties union all select value || '' from fields"]);
  expect(rows.map(({ t }) => t)).toEqual(["integer", "real", "text", "real", "-5000000000"]);
});

test.each([
  ["select readonly from notes", "no such column: readonly"],
  ["select * from [already exists]", "no such table"],
  ["select 1 x readonly", "syntax error"],
  ["create table notes (a)", "read-only"],
  ["delete from sqlite_master", "read-only"],
  ["select 1; PRAGMA main.hard_heap_limit(1)", "read-only"],
  ["select length(randomblob(20000000))", "limit of 16 MiB of memory"],
  [`${ENDLESS} select randomblob(9999) b from n order by b`, "limit of 16 MiB of memory"],
  [`${ENDLESS} select i from n`, "result is over the limit of 4 MiB"],
])("%s fails, and the next statement runs", (statement, cause) => {
  expect(() => run(statement)).toThrow(cause);
  expect(run("select length(randomblob(8000000))")).toEqual([[8000000]]);
});
