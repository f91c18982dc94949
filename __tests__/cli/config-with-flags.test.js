import { expect, test } from "vitest";
import { vori } from "../support/program.js";
import { folderOf, front } from "../support/vaults.js";

const run = (config, ...args) =>
  vori(args, {
    cwd: folderOf({
      ".vori.yaml": config,
      ".obsidian/app.json": "{}",
      "Notes/a.md": front("rank: 1", "- [ ] open\n- [x] shut"),
      "Notes/Drafts/b.md": front("rank: 2"),
    }),
  });

test.each(["sort: rank:desc", "select: [name, rank]", "paths: true", "template: '{{name}}'"])(
  "%j at the top is passed over where the rows are no notes",
  (config) => {
    expect(run(config, "tags", "--key", "rank").stdout).toBe("rank\t1\t1\nrank\t2\t1\n");
    expect(run(config, "sql", "select 7").stdout).toBe("7\n");
  },
);

test("a column that does not fit is still an error when it is typed, or stands under the command", () => {
  expect(run("sort: rank", "tags", "--sort", "rank").status).toBe(2);
  expect(run("tags: {sort: rank}", "tags").stderr).toContain("[.vori.yaml:1]");
});

test.each(["*/Drafts", "{Notes,Daily}/Drafts", "notes/drafts/", "**/Drafts", "Notes/**/b.md"])(
  "the exclusion %j holds for a folder of the vault",
  (glob) => expect(run(`exclude: "${glob}"`, "list", "Notes", "-l").stdout).toBe("Notes/a.md\n"),
);

test("an empty text is refused, as on the command line", () =>
  expect(run('exclude: ""', "list")).toMatchObject({ status: 2, stderr: expect.stringContaining("needs a value") }));

test("--body wins over a format in the file", () =>
  expect(run("json: true", "show", "a", "--body").stdout).toBe("- [ ] open\n- [x] shut\n"));

test("--done replaces todo", () =>
  expect(run("tasks: {todo: true}", "tasks", "--done", "--select", "text").stdout).toBe("shut\n"));

test("todo and done may both be set", () =>
  expect(run("tasks: {todo: true, done: true}", "tasks", "-c").stdout).toBe("2\n"));
