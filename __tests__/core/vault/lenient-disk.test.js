import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { contextFactory, openGraph } from "../../../src/answers/open.ts";
import { Call } from "../../../src/cli/call.ts";
import { placesInOwnVaults, placesOf } from "../../../src/cli/places.ts";
import { findNote } from "../../../src/core/select/find.ts";
import { QueryContext } from "../../../src/core/select/query-context.ts";
import check from "../../../src/questions/check.ts";
import notes from "../../../src/questions/notes.ts";
import { reported } from "../../support/sites.js";
import { folderOf, paths } from "../../support/vaults.js";

// A disk that ignores letter case and normalisation, as macOS's does. Its real paths keep the spelling that was typed.
vi.mock("node:fs", async (original) => {
  const fs = await original();
  const key = (name) => name.normalize().toLowerCase();
  const stored = (folder, name) => {
    const names = fs.statSync(folder, { throwIfNoEntry: false })?.isDirectory() ? fs.readdirSync(folder) : [];
    return join(folder, names.includes(name) ? name : (names.find((each) => key(each) === key(name)) ?? name));
  };
  const lenient = (name) => [
    name,
    (path, ...rest) => fs[name](path.startsWith?.("/") ? path.split("/").reduce(stored, "/") : path, ...rest),
  ];
  return { ...fs, ...Object.fromEntries(["statSync", "lstatSync", "readdirSync", "openSync"].map(lenient)) };
});

const FILES = {
  ".obsidian/app.json": "{}",
  "Plants/Basil.md": "[[gone]]",
  "Plants/Cafe\u0301.md": "[[Basil]] [[lost]]",
};

async function rowsOf(question, places) {
  const createContext = await contextFactory({});
  const { context } = new Call({ argument: "", ...places }, {}, (root) => createContext(openGraph(root)));
  return (await question.ask(context, {}, "")).rows;
}

test.each([
  ["plants/basil.md", ["Plants/Basil.md"]],
  ["Plants/Caf\u00e9.md", ["Plants/Cafe\u0301.md"]],
  ["PLANTS", ["Plants/Basil.md", "Plants/Cafe\u0301.md"]],
])("%s names what the disk opens for it", async (typed, expected) => {
  const root = folderOf(FILES);
  expect(paths(await rowsOf(check, placesInOwnVaults([root, typed])))).toEqual(expected);
  expect(paths(await rowsOf(notes, placesOf([root, typed], undefined, true)))).toEqual(expected);
});

test("so does a note's absolute path", () => {
  const root = folderOf(FILES);
  expect(findNote(new QueryContext(openGraph(root)), join(root, "plants/basil.md")).path).toBe("Plants/Basil.md");
});

test("a folder of a vault that is opened under another spelling is not listed twice", () =>
  expect(openGraph(join(folderOf(FILES), "plants")).vault.linkable).toHaveLength(2));

test("a link in the wrong case is still broken on a site", async () => {
  const files = {
    "mkdocs.yml": "",
    "docs/a.md": "[b](B.md) [b](b.md) ![p](IMG/p.png)",
    "docs/b.md": "",
    "docs/img/p.png": "",
  };
  expect(await reported(files)).toEqual(["error B.md", "error IMG/p.png"]);
});
