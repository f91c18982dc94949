import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { ROOT, shell } from "../support/program.js";
import { folderOf } from "../support/vaults.js";

const [staged, whole] = parse(readFileSync(join(ROOT, ".pre-commit-hooks.yaml"), "utf8"));

// pre-commit runs the entry in the repository's root, followed by the staged files that match.
test.each([
  ["a vault", { "notes/.obsidian/app.json": "{}" }],
  ["a plain repository", {}],
])("the hooks in %s", (_, marker) => {
  const cwd = folderOf({ ...marker, "README.md": "", "notes/good one.md": "[[bad]]", "notes/bad.md": "[[gone]]" });
  const run = (...files) =>
    shell(
      `${staged.entry} ${files
        .filter((file) => file.match(staged.files))
        .map((file) => `'${file}'`)
        .join(" ")}`,
      { cwd },
    );
  expect(run("notes/good one.md", "notes/main.go")).toMatchObject({ status: 0, stdout: "" });
  expect(run("README.md", "notes/good one.md")).toMatchObject({ status: 0, stdout: "" });
  expect(run("notes/good one.md", "notes/bad.md")).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("bad.md:1:"),
  });
  expect(shell(whole.entry, { cwd }).status).toBe(1);
});
