import { join } from "node:path";
import { expect, test } from "vitest";
import { LinkGraph } from "../../../src/core/graph/link-graph.ts";
import { orphansAmong } from "../../../src/core/graph/orphans.ts";
import { findFile } from "../../../src/core/select/find.ts";
import { QueryContext } from "../../../src/core/select/query-context.ts";
import { Vault } from "../../../src/core/vault/vault.ts";
import { openVault } from "../../../src/index.ts";
import { folderOf, front, paths } from "../../support/vaults.js";

const FILES = {
  ".obsidian/app.json": '{"userIgnoreFilters":["Notes/old/","Archive/"]}',
  ".obsidian/templates.json": '{"folder":"Notes/Forms/"}',
  ".obsidian/plugins/templater-obsidian/data.json": '{"templates_folder":"Scripts"}',
  ".obsidian/community-plugins.json": '["dataview"]',
  "Top.md": front("bad: [", "[[Notes/b]] ![[used.png]] [[Gone]]\n# Part"),
  "Archive/a.md": "",
  "Notes/a.md": "[[Top#Part]] [[Notes/b]] [t](../Top.md) [[Japan]]",
  "Notes/b.md": "",
  "Notes/alone.md": "",
  "Notes/old/c.md": "",
  "Notes/used.png": "",
};
const inner = (name) => join(folderOf(FILES), name);

test("a folder of a vault has its own paths and the vault's links", async () => {
  const vault = await openVault(inner("Notes"));
  const notes = await vault.notes();
  expect(paths(notes)).toEqual(["a.md", "alone.md", "b.md"]);
  expect(notes[0]).toMatchObject({ links: ["../Top.md", "b.md"], unresolved: ["Japan"] });
  expect((await vault.check()).map(({ path, target }) => [path, target])).toEqual([["a.md", "Japan"]]);
});

test("a link from the rest of the vault is a backlink, and saves a note from being an orphan", async () => {
  const root = inner("Notes");
  expect(JSON.stringify(await (await openVault(root)).backlinks("b"))).toContain('"path":"../Top.md"');
  const graph = new LinkGraph(new Vault(root));
  expect(paths(orphansAmong(graph, graph.vault.notes, "isolated"))).toEqual(["alone.md", "old/c.md"]);
  expect(graph.vault.problems.all()).toEqual([]);
});

test("a name means the folder's own note before one outside", () => {
  const graph = new LinkGraph(new Vault(inner("Notes")));
  expect(["a", "Top"].map((name) => findFile(new QueryContext(graph), name).path)).toEqual(["a.md", "../Top.md"]);
});

test("an excluded folder that is opened shows its notes", async () => {
  expect(paths(await (await openVault(inner("Archive"))).notes())).toEqual(["a.md"]);
});

test("the vault's settings name template folders and plugins", () => {
  const vault = new Vault(inner("Notes"));
  expect(vault.templateFolders).toEqual(["Notes/Forms", "Scripts"]);
  expect(["Forms/x.md", "Forms.md", "../Scripts/x.md"].map((path) => vault.isTemplate(path))).toEqual([
    true,
    false,
    true,
  ]);
  expect(["dataview", "templater-obsidian", "other"].map((id) => vault.hasPlugin(id))).toEqual([true, true, false]);
});

test("in a narrowed vault, no other file exists", () => {
  const graph = new LinkGraph(new Vault(inner("Notes")).only(({ name }) => name.length === 1));
  expect(paths(graph.targetsOf(graph.vault.fileAt("a.md")))).toEqual(["b.md"]);
  expect(graph.vault.fileAt("../Top.md")).toBeUndefined();
});

test("a file is also offered as it was saved", () => {
  const bytes = Buffer.alloc(600_000, "abc");
  const vault = new Vault(folderOf({ "a.md": "\ufeffa\r\nb", "b.bin": bytes }));
  expect(vault.notes[0].savedText()).toBe("\ufeffa\r\nb");
  const { size, chunks } = vault.fileAt("b.bin").saved();
  expect([size, Buffer.concat([...chunks]).equals(bytes)]).toEqual([600_000, true]);
});

test("while sources are kept, each note is read once", () => {
  const { notes, reader } = new Vault(folderOf({ "a.md": "one", "b.md": "two" }));
  let reads = 0;
  reader.onRead = () => reads++;
  const release = reader.cacheSources();
  expect([...notes, ...notes].map((note) => note.text())).toEqual(["one", "two", "one", "two"]);
  expect(reads).toBe(2);
  release();
  notes[0].text();
  expect(reads).toBe(3);
});
