import { appendFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { vaultOf } from "../support/library.js";
import { onTerminal, shell } from "../support/program.js";
import { folderOf } from "../support/vaults.js";

describe("a baseline", () => {
  const known = (path, target, rule = "broken-link") => ({ path, rule, target, line: 99 });

  test("hides as many findings of a path, rule and target as it holds, on whichever lines", async () => {
    const baseline = [
      known("a.md", "x"),
      known("a.md", "x"),
      known("b.md", "y"),
      known("a.md", "z", "broken-anchor"),
      known("a.md", undefined, "unclosed-block"),
    ];
    const vault = await vaultOf({
      "a.md": "[[x]]\n[[x]]\n[[x]] [[y]] [[z]]\n```",
      "known.json": JSON.stringify(baseline),
    });
    const found = await vault.check({ baseline: join(vault.root, "known.json") });
    expect(found.map(({ line, target }) => `${line} ${target}`)).toEqual(["3 x", "3 y", "3 z"]);
  });

  test("in the settings decides the status, and can be written anew", () => {
    const cwd = folderOf({ ".vori.yaml": "check: {baseline: known.json}", "a.md": "[[x]]" });
    expect(shell("vori check --json > known.json; vori check", { cwd })).toMatchObject({ status: 0, stdout: "" });
    appendFileSync(join(cwd, "a.md"), "[[y]]");
    expect(shell("vori check", { cwd }).status).toBe(1);
    expect(shell("vori check --json > known.json; vori check", { cwd }).status).toBe(0);
  });

  test("of a repository also holds for a folder in it", () => {
    const cwd = folderOf({ "docs/a.md": "[[x]]" });
    expect(shell("vori check . --json > known.json; vori check docs --baseline known.json", { cwd }).status).toBe(0);
  });

  test("of a folder earns a hint where it is used for the repository around it", () => {
    const cwd = folderOf({ "docs/a.md": "[[x]]" });
    shell("vori check docs --json > known.json", { cwd });
    expect(shell("vori check . --baseline known.json", { cwd }).stderr).toContain('seem to start at "docs"');
    expect(shell("vori check docs --baseline known.json", { cwd })).toMatchObject({ status: 0, stderr: "" });
  });

  test.each([
    ["gone.json", "no such file"],
    ["a.md", "not the list of findings"],
    ["groups.json", "not the list of findings"],
  ])("%s is refused", async (name, cause) => {
    const vault = await vaultOf({ "a.md": "text" });
    writeFileSync(join(vault.root, "groups.json"), '[{"key": "a", "count": 1}]');
    await expect(vault.check({ baseline: join(vault.root, name) })).rejects.toThrow(cause);
  });
});

test("what is unproven is counted in one line, unless it is listed or links are not checked", () => {
  const cwd = folderOf({ "astro.config.mjs": "", "src/a.md": "[b](/b/) [c](/c/) [a](a.md)" });
  expect(shell("vori check", { cwd })).toMatchObject({
    status: 0,
    stdout: "",
    stderr: expect.stringMatching(/^vori: 2 links .* --rule unproven.*\n$/),
  });
  expect(shell("vori check --rule unproven --count", { cwd })).toMatchObject({ status: 0, stdout: "2\n", stderr: "" });
  expect(shell("vori check --rule date", { cwd }).stderr).toBe("");
  expect(shell("vori check --error unproven", { cwd }).status).toBe(1);
  expect(onTerminal("vori check", { cwd })).toContain("Checked 1 link in a site (Astro).");
});

test.each([
  ["[[x]] [[y]]", /test data, holds 2 of 3 findings\. Try: .*--exclude lib\/__fixtures__\n/],
  ["[[x]]", /^$/],
])("test data with %s beside one other finding", (text, hint) => {
  const cwd = folderOf({ "lib/__fixtures__/test/a.md": text, "contest/b.md": "[[z]]" });
  expect(shell("vori check", { cwd }).stderr).toMatch(hint);
});

test.each([
  [10, /"old\/my notes" holds 10 of 11 findings\. Try: .*--exclude 'old\/my notes'\n/, ["b.md"]],
  [8, /^$/, ["b.md"]],
  [10, /^$/, ["1", "2", "3"].map((name) => `old/my notes/${name}.md`)],
])("%i findings in one folder, beside one other", (count, hint, others) => {
  const files = { "old/my notes/a.md": "[[x]] ".repeat(count), "a.md": "[[z]]" };
  const cwd = folderOf({ ...files, ...Object.fromEntries(others.map((name) => [name, ""])) });
  expect(shell("vori check", { cwd }).stderr).toMatch(hint);
});

test("an Obsidian vault gets the hint to exclude a folder too", () => {
  const cwd = folderOf({ ".obsidian/app.json": "{}", "Clips/a.md": "[[x]] ".repeat(10), "a.md": "" });
  expect(shell("vori check", { cwd }).stderr).toMatch(/"Clips" holds 10 of 10 findings\. Try: .*--exclude Clips\n/);
});

test("a list of unproven links earns no hint to exclude them", () => {
  const cwd = folderOf({ "astro.config.mjs": "", "a.md": "", "docs/b.md": "[x](/x/) ".repeat(10) });
  expect(shell("vori check --rule unproven --count", { cwd })).toMatchObject({ stdout: "10\n", stderr: "" });
});

test("the count of unproven links names their main cause", () => {
  const cwd = folderOf({
    "astro.config.mjs": "",
    ".gitignore": "made/",
    "a.md": "[b](/b/) [c](made/c.md) [d](made/d.md)",
  });
  expect(shell("vori check", { cwd }).stderr).toContain(
    "3 links could not be checked (for 2 of them, .gitignore covers it",
  );
});

test("a file that is named but lies in a hidden folder does not pass without a word", () => {
  const cwd = folderOf({ ".git/HEAD": "", ".github/a.md": "[x](gone.md)", "b.md": "" });
  expect(shell("vori check -- .github/a.md b.md", { cwd }).stderr).toContain('".github/a.md" was not read');
  expect(shell("vori check -- b.md", { cwd }).stderr).toBe("");
});
