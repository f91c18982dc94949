import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, test } from "vitest";
import { COMMANDS } from "../../src/commands/index.ts";
import { json, onTerminal, vori } from "../support/program.js";
import { folderOf, front } from "../support/vaults.js";

const FILES = {
  ".obsidian/app.json": "{}",
  "Log/A b.md": front("rating: 9", "- [ ] call [[B]] [[Gone]]"),
  "B.md": "#x",
  "All.base": "views:\n  - type: table\n    name: All\n    filters: rating > 1",
};

describe("vaults by name", () => {
  const home = folderOf({ "Work/a.md": "", "x/Twin/a.md": "", "y/Twin/a.md": "" });
  const vaults = Object.fromEntries(
    ["Work", "x/Twin", "y/Twin", "Gone"].map((path) => [path, { path: join(home, path) }]),
  );
  const list = JSON.stringify({ vaults });
  const config = folderOf({
    "obsidian/obsidian.json": list,
    "Library/Application Support/obsidian/obsidian.json": list,
  });
  const env = { XDG_CONFIG_HOME: config, HOME: config };

  test("--vault and $VORI_VAULT take a name in any case, and a folder of that name wins", () => {
    expect(vori(["list", "--vault", "WORK", "--select", "path"], { env }).stdout).toBe("a.md\n");
    expect(vori(["list", "--select", "path"], { env: { ...env, VORI_VAULT: "work" } }).stdout).toBe("a.md\n");
    const cwd = folderOf({ "Work/own.md": "" });
    expect(vori(["list", "--vault", "Work", "--select", "path"], { env, cwd }).stdout).toBe("own.md\n");
  });

  test.each([
    [["--vault", "Gone"], 'Obsidian knows "Work"'],
    [["--vault", "twin"], "several vaults"],
    [["Work"], "Did you mean --vault Work?"],
  ])("%j is explained", (args, message) =>
    expect(vori(["list", ...args], { env })).toMatchObject({ status: 1, stderr: expect.stringContaining(message) }),
  );
});

describe("places", () => {
  const root = folderOf(FILES);
  const note = join(root, "Log/A b.md");

  test.each([
    [["tasks"], "A b.md:4:- [ ] call [[B]] [[Gone]]"],
    [["backlinks", "B"], "A b.md:4:- [ ] call [[B]] [[Gone]]"],
    [["links", "A b", "-n", "1"], "A b.md:4:- [ ] call [[B]] [[Gone]]"],
    [["check"], 'A b.md:4:error: "Gone" leads nowhere [broken-link]'],
  ])("%j prints like grep from a subfolder", (args, line) =>
    expect(vori([...args, "--format", "grep"], { cwd: join(root, "Log") }).stdout).toBe(`${line}\n`),
  );

  test("a top-level grep format in the settings still applies to search alone", () => {
    const cwd = folderOf({ ...FILES, ".vori.yaml": "format: grep" });
    expect([vori(["search", "call"], { cwd }).stdout, vori(["tasks"], { cwd }).stdout]).toEqual([
      expect.stringMatching(/^Log\/A b\.md:4:/),
      expect.stringMatching(/^Log\/A b\.md\t4\t/),
    ]);
  });

  test.each([["query", "-t", "rating=9"], ["tasks"], ["backlinks", "B"], ["check"], ["base", "All"]])(
    "%s has the columns fullPath and obsidianUrl",
    (...args) =>
      expect(vori([...args, "--select", "fullPath,obsidianUrl"], { cwd: root }).stdout).toBe(
        `${note}\tobsidian://open?path=${encodeURIComponent(note)}\n`,
      ),
  );

  test("auto links paths only on a terminal that supports it, and not over SSH", () => {
    const isLinked = (env) =>
      onTerminal("vori tasks", { cwd: root, env: { SSH_CONNECTION: "", ...env } }).includes(
        `;;${pathToFileURL(note)}\x1b`,
      );
    const settings = [
      { FORCE_HYPERLINK: "1" },
      { FORCE_HYPERLINK: "0" },
      { FORCE_HYPERLINK: "1", SSH_CONNECTION: "x" },
    ];
    expect(settings.map(isLinked)).toEqual([true, false, false]);
  });

  test("the count names a guessed folder, but not a named or marked one", () => {
    const cwd = folderOf({ "a.md": "" });
    const countOf = (line, folder) => onTerminal(line, { cwd: folder, width: 200 }).trimEnd().split("\n").at(-1);
    expect([countOf("vori list", cwd), countOf("vori list .", cwd), countOf("vori list", root)]).toEqual([
      `1 note in ${cwd}`,
      "1 note",
      "2 notes",
    ]);
  });
});

describe("settings that are a link out of the vault", () => {
  const linked = (text) =>
    join(folderOf({ "other.yaml": text, "v/a.md": "", "v/b.md": "", "v/.vori.yaml": { link: "../other.yaml" } }), "v");

  test("are read", () =>
    expect(json(["list", linked("exclude: b.md"), "--select", "path"])).toEqual([{ path: "a.md" }]));

  test.each(["SECRET: 1", "limit: SECRET", "a: [SECRET\nb: }", "filter: SECRET(", "tag: #SECRET", "version: SECRET"])(
    "are never quoted: %j",
    (text) => {
      const { stderr } = vori(["list", linked(text)]);
      expect(stderr).toMatch(/\.vori\.yaml:\d/);
      expect(stderr).not.toContain("SECRET");
    },
  );
});

test("a long command in a hint is continued so that it can be pasted", () => {
  const cwd = folderOf({ ".obsidian/app.json": "{}", "a.md": "one" });
  const shown = onTerminal("vori search 'one two' --exclude 'Some long folder' --limit 5", { cwd, width: 40 });
  expect(shown.split("\n").filter((line) => line.length > 40)).toEqual([]);
  expect(onTerminal(shown.slice(shown.indexOf("Try: ") + 5).trimEnd(), { cwd })).toContain("a.md");
});

test.each(Object.keys(COMMANDS))("the short help of %s fits a small screen", (name) => {
  const lines = vori([name, "-h"]).stdout.trimEnd().split("\n");
  expect(lines.length).toBeLessThanOrEqual(30);
  expect(lines.filter((line) => line.length > 80)).toEqual([]);
});
