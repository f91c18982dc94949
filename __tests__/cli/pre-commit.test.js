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

const hook = (cwd, files, env) => shell(`${staged.entry} ${staged.args.join(" ")} ${files}`, { cwd, env });

test("a note gets the same verdict whatever else is staged", () => {
  const cwd = folderOf({
    ".git/HEAD": "",
    "README.md": "[x](gone.md)",
    "notes/.obsidian/app.json": "{}",
    "notes/.vori.yaml": "check: {warn: [broken-link]}",
    "notes/sub/A.md": "[[Unwritten]] [b](/B.md)",
    "notes/B.md": "",
    "wiki/.obsidian/app.json": "{}",
    "wiki/C.md": "",
  });
  const warning = 'sub/A.md:1: warning: "Unwritten" leads nowhere [broken-link]\n';
  expect(hook(cwd, "notes/sub/A.md")).toMatchObject({ status: 0, stdout: warning });
  expect(hook(cwd, "wiki/C.md notes/sub/A.md")).toMatchObject({ status: 0, stdout: `notes/${warning}` });
  expect(hook(cwd, "notes/sub/A.md README.md")).toMatchObject({
    status: 1,
    stdout: expect.stringContaining(`notes/${warning}`),
  });
  expect(shell("vori check . notes README.md --paths", { cwd }).stdout).toBe("README.md\nnotes/sub/A.md\n");
  expect(shell("vori check wiki notes --format github", { cwd, env: { GITHUB_WORKSPACE: cwd } }).stdout).toContain(
    "file=notes/sub/A.md,",
  );
  expect(shell("vori check wiki notes --watch", { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("one vault"),
  });
});

test("a name may begin with a dash, also where the hook is given other arguments", () => {
  const cwd = folderOf({ "-n.md": "[[gone]]", "--x/b.md": "" });
  expect(hook(cwd, "-n.md --x/b.md").status).toBe(1);
  expect(shell(`${staged.entry} --warn broken-link -n.md --x/b.md`, { cwd })).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("-n.md:1"),
  });
});

test.each(["other", "."])("neither hook follows $VORI_VAULT to %j", (folder) => {
  const home = folderOf({ "repo/.git/HEAD": "", "repo/a.md": "[b](/b.md)", "repo/b.md": "", "other/a.md": "[[gone]]" });
  const [cwd, env] = [join(home, "repo"), { VORI_VAULT: join(home, folder) }];
  expect([hook(cwd, "a.md", env), shell(whole.entry, { cwd, env })]).toMatchObject(
    Array(2).fill({ status: 0, stdout: "" }),
  );
});
