import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { gitIgnoresIn } from "../../src/check/git-ignore.ts";
import { Vault } from "../../src/core/vault/vault.ts";
import { holdsFor, joined } from "../support/properties.js";
import { folderOf } from "../support/vaults.js";

const env = { PATH: process.env.PATH, GIT_CONFIG_GLOBAL: "/dev/null", GIT_CONFIG_NOSYSTEM: "1" };
const git = (cwd, args, input) =>
  spawnSync("git", ["-c", "core.ignoreCase=false", ...args], { cwd, env, input, encoding: "utf8" });

const FOLDERS = ["a", "b", "a/a", "a/b", "a/b/a", "b/[c]", "b/[c]/a"];
const NAMES = ["a.md", "b.png", "A.md", "ab", "c d", "#e", "!f"];
const PATHS = [...FOLDERS, ...["", ...FOLDERS].flatMap((folder) => NAMES.map((name) => join(folder, name)))];

const segment = fc.constantFrom(
  ...[
    "a",
    "b",
    "a",
    "b",
    "*",
    "*",
    "**",
    "?",
    "a*",
    "*b",

    "*.md",
    "*.*",
    "a.md",
    "b.png",
    "?.md",
    "c d",
    "c\\ d",
  ],
  ...["[ab]", "[!a]", "[^a].*", "[a-b].md", "[[:upper:]].md", "\\[c\\]", "#e", "\\#e", "\\!f"],
);
const pattern = fc
  .tuple(
    fc.constantFrom("", "", "!"),
    fc.constantFrom("", "", "/"),
    joined(segment, "/", 3),
    fc.constantFrom("", "", "/", " ", "/ ", "\r"),
  )
  .map((parts) => parts.join(""));
const FILES = [".git/info/exclude", ".gitignore", "a/.gitignore", "a/b/.gitignore", "b/[c]/.gitignore"];
const ignoreFiles = fc.tuple(...FILES.map(() => fc.option(joined(pattern, "\n", 4), { nil: "", freq: 3 })));

test("a path is ignored exactly if git check-ignore says so", () => {
  const root = folderOf({});
  expect(git(root, ["init", "--quiet"]).status).toBe(0);
  for (const folder of [...FOLDERS, ".git/info"]) mkdirSync(join(root, folder), { recursive: true });
  return holdsFor(
    ignoreFiles,
    (texts) => {
      for (const [index, file] of FILES.entries()) writeFileSync(join(root, file), `${texts[index]}\n`);
      const { stdout, status } = git(root, ["check-ignore", "--stdin", "-z"], PATHS.join("\0"));
      expect(status).toBeLessThan(2);
      const isIgnored = gitIgnoresIn(new Vault(root));
      const ours = PATHS.filter((path) => isIgnored(join(root, path, FOLDERS.includes(path) ? "/" : "")));
      expect(ours).toEqual(stdout.split("\0").filter(Boolean));
    },
    300,
  );
});
