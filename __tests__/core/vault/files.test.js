import { execFileSync } from "node:child_process";
import { chmodSync, copyFileSync, rmSync, truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { openGraph } from "../../../src/answers/open.ts";
import { openVault } from "../../../src/index.ts";
import { vaultOf } from "../../support/library.js";
import { BINARY, BUILDS, json, vori } from "../../support/program.js";
import { folderOf, paths } from "../../support/vaults.js";

const listed = async (files, options) => paths(await (await vaultOf(files)).notes(options));

test("notes come in the order of their paths' code units", async () => {
  const names = ["B.MD", "a b/x.md", "a-b.md", "a.md", "a/x.md", "a0.md", "😀.md", "\uff21.md"];
  expect(await listed(Object.fromEntries(names.toReversed().map((name) => [name, ""])))).toEqual(names);
});

test("dot names and node_modules are skipped, and .gitignore is not read", async () => {
  expect(
    await listed({ ".trash/a.md": "", "x/node_modules/b.md": "", ".gitignore": "c.md", "c.md": "", "d.txt": "" }),
  ).toEqual(["c.md"]);
});

test("excluded files are hidden, but stay targets and sources", async () => {
  const settings = JSON.stringify({ userIgnoreFilters: ["Old/", "/draft\\d/"] });
  const vault = await vaultOf({
    ".obsidian/app.json": settings,
    "Old/a.md": "[[b]]",
    "b.md": "[[a]]",
    "draft1.md": "",
  });
  expect(await vault.notes()).toMatchObject([{ path: "b.md", links: ["Old/a.md"] }]);
  expect(paths(await vault.backlinks("b"))).toEqual(["Old/a.md"]);
  expect(await vault.notes({ noIgnore: true })).toHaveLength(3);
});

test("links are followed, each real folder once and at its real place", async () => {
  const outside = folderOf({ "out.md": "" });
  const files = {
    "z/n.md": "",
    a: { link: "z" },
    "z/loop": { link: ".." },
    up: { link: ".." },
    o1: { link: outside },
    o2: { link: outside },
    "twin.md": { link: "z/n.md" },
  };
  expect(await listed(files)).toEqual(["o1/out.md", "twin.md", "z/n.md"]);
});

test("a dangling link and a pipe are named, and hang nothing", async () => {
  const root = folderOf({ "a.md": "", "gone.md": { link: "nowhere" } });
  execFileSync("mkfifo", [join(root, "pipe.md")]);
  const vault = await openVault(root);
  expect([paths(await vault.notes()), paths(await vault.check())]).toEqual([["a.md"], ["gone.md", "pipe.md"]]);
});

test("files that vanish, change or become pipes during a run", () => {
  const root = folderOf({ "gone.md": "#old", "new.md": "#old", "pipe.md": "#old" });
  const { vault } = openGraph(root);
  for (const name of ["gone.md", "pipe.md"]) rmSync(join(root, name));
  execFileSync("mkfifo", [join(root, "pipe.md")]);
  writeFileSync(join(root, "new.md"), "#new");
  expect(vault.notes.map(({ tags }) => tags)).toEqual([[], ["new"], []]);
  expect(vault.problems.all()[0]).toMatchObject({ path: "gone.md", cause: expect.stringContaining("vanished") });
});

test("unreadable files and folders are named, and the rest is answered", () => {
  const root = folderOf({ "a.md": "#a", "secret.md": "#b", "locked/c.md": "" });
  for (const name of ["secret.md", "locked"]) chmodSync(join(root, name), 0);
  // Root reads everything, and another user may not reach the checkout.
  const binary = join(folderOf({}), "vori");
  copyFileSync(BINARY[0], binary);
  const options = { build: [binary], cwd: root, ...(process.getuid() === 0 && { uid: 65534, gid: 65534 }) };
  expect(vori(["list", root, "--select", "path,tags"], options)).toMatchObject({
    status: 0,
    stdout: "a.md\ta\nsecret.md\t\n",
    stderr: expect.stringMatching(/^vori: 2 files .*locked: folder not read: permission denied\n$/),
  });
  expect(vori(["list", join(root, "locked")], options)).toMatchObject({ status: 1, stdout: "" });
});

test("a note over 64 MiB is listed, unread, and the limit is named", () => {
  const root = folderOf({ "huge.md": "#a " });
  truncateSync(join(root, "huge.md"), (64 << 20) + 1);
  expect(vori(["list", root, "--select", "path,tags"])).toMatchObject({
    stdout: "huge.md\t\n",
    stderr: expect.stringContaining("64 MiB"),
  });
});

test("a line of 60 MiB is read", () => {
  const root = folderOf({ "a.md": `${"word ".repeat(12 << 20)}#end` });
  expect(json(["list", root, "--select", "tags"])).toEqual([{ tags: ["end"] }]);
});

test.each(BUILDS)("with %s, -0 prints any name so that it opens", (_, build) => {
  const root = folderOf({ "-n.md": "", "line\nbreak.md": "", "q'\".md": "" });
  const legacy = Buffer.from("caf\xe9.md", "latin1");
  if (process.platform === "linux") writeFileSync(Buffer.concat([Buffer.from(`${root}/`), legacy]), "");
  const printed = vori(["list", "-0"], { build, cwd: root, encoding: "latin1" }).stdout.split("\0");
  expect(printed).toEqual([
    "./-n.md",
    ...(process.platform === "linux" ? ["caf\xe9.md"] : []),
    "line\nbreak.md",
    "q'\".md",
    "",
  ]);
});

test.each(["base", "canvas", "csv"])("a symbolic link named as a %s opens no other kind of file", async (kind) => {
  const top = folderOf({
    "key.txt": "",
    [`real.${kind}`]: "",
    [`v/leak.${kind}`]: { link: "../key.txt" },
    [`v/fine.${kind}`]: { link: `../real.${kind}` },
  });
  const { vault } = openGraph(join(top, "v"));
  expect([paths(vault.files), paths(vault.problems.all())]).toEqual([[`fine.${kind}`], [`leak.${kind}`]]);
});
