import { join } from "node:path";
import { expect, test } from "vitest";
import { vori } from "../support/program.js";
import { folderOf } from "../support/vaults.js";

const top = folderOf({
  "repo/.git/HEAD": "",
  "repo/docs/a.md": "[[b]]",
  "repo/b.md": "",
  "plain/docs/a.md": "[[b]]",
  "plain/b.md": "",
  "other/c.md": "",
});

test("a file is checked within the working directory, though $VORI_VAULT names another vault", () => {
  const env = { VORI_VAULT: join(top, "other") };
  expect(vori(["check", "docs/a.md"], { cwd: join(top, "plain"), env })).toMatchObject({ status: 0, stdout: "" });
});

test("a file named from outside its repository is checked within the repository", () =>
  expect(vori(["check", "../repo/docs/a.md"], { cwd: join(top, "other") })).toMatchObject({ status: 0, stdout: "" }));

test.each([
  [["query", "daily"], "--tag daily?"],
  [["tags", "status"], "--key status?"],
  [["tasks", "todo"], "--todo?"],
  [["tasks", "not done"], "--query 'not done'?"],
  [["recent", "30d"], "--days 30?"],
  [["recent", "yesterday"], "--since yesterday?"],
  [["check", "broken-link"], "--rule broken-link?"],
  [["orphans", "deadend"], "--kind deadend?"],
  [["base", "Plants", "Planned"], "name it with --view."],
])("%j names the flag that was meant", (args, ending) =>
  expect(vori(args, { cwd: top }).stderr).toContain(`${ending}\n`),
);

test.each([[["orphans", "Nots"]], [["query", "my/notes"]]])("%j guesses at no flag", (args) =>
  expect(vori(args, { cwd: top }).stderr).toMatch(/no such folder\.\n$/),
);
