import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { json, tool, vori } from "../../support/program.js";
import { folderOf, front } from "../../support/vaults.js";

const BODY = `# It's "quoted"; --\nkey:: 4\n\n| Item | Cost |\n| - | - |\n| o'tea | 2.5 |\n\n- [x] pay [[b#h]] ![[no]] #Bill\n.quit\n\x1b`;
let root;
beforeAll(() => {
  root = folderOf({ "d/a'.md": front("n: 5\nl: [x, true]\nm: {k: '7'}", BODY), "b.md": "" });
});
const rows = (statement) => json(["sql", root, statement]).map(Object.values);

test.each([
  ["select name, folder, frontmatter ->> 'n', body from notes where size > 0", [["a'", "d", 5, BODY]]],
  ["select count(*) from notes natural join notes as again", [[2]]],
  ["select count(*) from notes where mtime > '2000'", [[2]]],
  [
    "select key, value from properties",
    [
      ["n", 5],
      ["l", "x"],
      ["l", 1],
      ["m.k", "7"],
    ],
  ],
  ["select tag from tags where tag = 'bill'", [["Bill"]]],
  [
    "select target, subpath, embed, line, path from links",
    [
      ["b", "h", 0, 13, "b.md"],
      ["no", null, 1, 13, null],
    ],
  ],
  ["select status, done, heading from tasks", [["x", 1, `It's "quoted"; --`]]],
  ["select level, line from headings", [[1, 6]]],
  ["select key, value from fields", [["key", 4]]],
  ["select cells ->> 'Item', cells ->> 'Cost' * 2 from table_rows", [["o'tea", 5]]],
  ["with n as (select path from notes) select count(*) from n join tags using (path)", [[1]]],
  ["select path from notes where path = 'b.md'", [["b.md"]]],
])("%s", (statement, expected) => expect(rows(statement)).toEqual(expected));

test.each([
  "delete from notes",
  "with x as (select 1) insert into tags select 1, 2 from x",
  "create table t (a)",
  "select 1; drop table notes",
  "attach 'x.db' as x",
  "vacuum into 'x.db'",
  "pragma query_only = off",
])("%s is refused", (statement) => {
  expect(vori(["sql", statement], { cwd: root })).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining("read-only"),
  });
  expect(existsSync(join(root, "x.db"))).toBe(false);
});

test.skipIf(!tool("sqlite3"))("sqlite3 loads the dump, and answers alike", () => {
  const statement = "select * from notes join table_rows using (path) join properties using (path)";
  const input = `${vori(["sql", root, "--dump"]).stdout}${statement};`;
  const loaded = spawnSync("sqlite3", ["-bail", "-json"], { input, encoding: "utf8" });
  expect(JSON.parse(loaded.stdout)).toEqual(json(["sql", root, statement]));
});
