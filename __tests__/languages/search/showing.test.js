import { spawnSync } from "node:child_process";
import { basename, dirname } from "node:path";
import { expect, test } from "vitest";
import { vaultOf } from "../../support/library.js";
import { BUILDS, onTerminal, shell, tool, vori } from "../../support/program.js";
import { folderOf, front } from "../../support/vaults.js";

const names = async (files, query, options) =>
  (await (await vaultOf(files)).search(query, options)).map(({ name }) => name);

test.each(["green tea", '"green tea"', "GREEN TEA -coffee"])(
  "%s puts the note of that name first, then a title, then an alias",
  async (query) => {
    const rich = "# Green tea\n\ngreen tea ".repeat(5);
    const files = {
      "a green tea.md": rich,
      "b.md": front("aliases: [Green tea]", rich),
      "c.md": front("title: Green Tea"),
      "green tea.md": "",
    };
    expect(await names(files, query)).toEqual(["green tea", "c", "b", "a green tea"]);
  },
);

test("a name is first as it is typed, marks and all, and under file:", async () => {
  const files = { "About Dune.md": "# Dune 1965", "Dune (1965).md": "", "Dune.md": "" };
  expect([(await names(files, "Dune (1965)"))[0], (await names(files, "file:dune"))[0]]).toEqual([
    "Dune (1965)",
    "Dune",
  ]);
});

test.each([
  ["task-done:door", "half"],
  ["task-todo:door", "open"],
  ["block:(tools spade)", "list"],
  ["block:(spade seeds)", ""],
  ["[STATUS:draft]", "list"],
  ["match-case:[status:Draft]", "list"],
  ['"ten kilos"', "space"],
  ['match-case:"ten kilos"', "space"],
  ['"the\u00a0door"', "half open"],
])("%s finds %j", async (query, found) => {
  const files = {
    "half.md": "- [/] sand the door",
    "open.md": "- [ ] oil the door",
    "list.md": front("Status: Draft", "- Tools\n\t- spade\n- Seeds"),
    "space.md": "ten\u00a0kilos",
  };
  expect((await names(files, query)).sort().join(" ")).toBe(found);
});

test("a match over several lines is shown on its first", async () => {
  const [{ matches }] = await (await vaultOf({ "a.md": "x\nBEGIN é\nEND" })).search("/BEGIN.*\\nEND/");
  expect(matches).toEqual([{ line: 2, text: "BEGIN é" }]);
});

test("the shown line is prose, and so is the shown part of a line", () => {
  const addresses = "![](https://x.org/kiln.png)\n%% kiln %%\nwww.kiln.org\n";
  const root = folderOf({ "a.md": `${addresses}https://kiln.org/${"x".repeat(90)} is our kiln`, "b.md": addresses });
  expect(vori(["search", root, "kiln", "--sort", "path", "--template", "{{line}}"]).stdout).toBe("4\n1\n");
  expect(onTerminal(`vori search ${root} kiln --include a.md`)).toMatch(/ 4 {2}…x+ is our kiln\n +1 more line/);
});

test("a line that is mostly an address gives way to prose", () => {
  const root = folderOf({
    "a.md": "![kiln](https://example.org/badges/1.svg)\nOur [kiln](https://x.org) is very hot.",
  });
  expect(vori(["search", root, "kiln", "--template", "{{line}}"]).stdout).toBe("2\n");
});

test.each([
  ["kiln violin", "--any"],
  ["is the kiln (or the oven) hot", "--any"],
  ["窑炉小提琴", "--any"],
  ['"status: draft"', "[status:draft]"],
  ["status: draft", "[status:draft]"],
])("finding nothing for %s points to %s", (query, hint) =>
  expect(vori(["search", folderOf({ "a.md": front("status: draft", "kiln") }), query]).stderr).toContain(hint),
);

test.each(BUILDS)("%s names the note on which a regular expression gives up, and searches the rest", (_, build) => {
  const root = folderOf({ "big.md": `BEGIN${"abcdefghi\n".repeat(800_000)}END`, "small.md": "BEGIN\nEND" });
  const { stdout, stderr, status } = vori(["search", root, "/BEGIN(.|\\n)*END/", "--select", "path"], { build });
  expect([status, stdout]).toEqual([0, "small.md\n"]);
  expect(stderr).toMatch(/big\.md was not searched: the regular expression/);
});

const GREPPED = {
  "a.md": "kiln\n\tkiln two\n3\n4\n5\n6\n7 kiln\n8\n9 kiln\n",
  "sub/b c.md": "1\n2\n3\nKiln",
  "d.md": "no",
};

test.skipIf(!tool("rg")).each([0, 1, 2, 9])("--format grep -C %i prints what ripgrep does", (context) => {
  const root = folderOf(GREPPED);
  const options = { cwd: dirname(root), encoding: "utf8" };
  const common = ["-C", String(context), "--sort", "path"];
  expect(vori(["search", basename(root), "kiln", "--format", "grep", ...common], options).stdout).toBe(
    spawnSync("rg", ["--no-config", "--no-ignore", "-in", ...common, "kiln", basename(root)], options).stdout,
  );
});

test("-C alone chooses the grep format", () =>
  expect(shell("vori search 7 -C1", { cwd: folderOf(GREPPED) }).stdout).toBe("a.md-6-6\na.md:7:7 kiln\na.md-8-8\n"));

test("--format grep keeps text as text, and says when a note has no line", () => {
  const { stdout, stderr } = shell("vori search kiln --format grep", {
    cwd: folderOf({ "a.md": "kiln\x1b[2J", "Kiln.md": "" }),
  });
  expect(stdout).toBe("a.md:1:kiln␛[2J\n");
  expect(stderr).toContain("1 note matched with no line");
});
