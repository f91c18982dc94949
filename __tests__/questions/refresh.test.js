import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { setTimeout } from "node:timers/promises";
import fc from "fast-check";
import { expect, test } from "vitest";
import { QUESTIONS } from "../../src/questions/index.ts";
import { openVault } from "../support/package.js";
import { holdsFor } from "../support/properties.js";
import { folderOf, front, paths } from "../support/vaults.js";

const NOW = "2026-03-02";
const BASE = "views: [{type: table, name: v, order: [file.size, file.backlinks, n]}]";
const START = {
  "in/a.md": "[[b]] [[c#One]] ![[p.png]] #one",
  "in/sub/b.md": "rye",
  "c.md": "# One [[a]]",
  "in/V.base": BASE,
};
// Several have the same size, so that only their times can tell them apart.
const TEXTS = [
  "[[b]] rye #one",
  "[[c]] oat #two",
  "[[a#Two]] ^id1",
  "# One\n# Two\nx",
  "[t](../c.md) [u](sub/) [v](.x)",
  "```\nrye p.png",
  front("n: 1\ndate: 2026-03-01\naliases: [b]", "- [ ] rye 📅 2026-03-01\nn:: 2"),
  front("n: a: b\nmade: soon", "![[b]] `= this.n`"),
  Buffer.from("caf\xe9 [[a]]\r\n", "latin1"),
];
const NOTES = [
  "in/a.md",
  "in/b.md",
  "in/sub/b.md",
  "in/sub/c.md",
  "c.md",
  "in/01-03-2026.md",
  "in/d.mdx",
  "in/p.png",
  "in/.x",
];
const SETTINGS = [
  [".obsidian/app.json", "{}"],
  [".obsidian/app.json", '{"userIgnoreFilters":["in/sub/"]}'],
  [".obsidian/app.json", "{"],
  [".obsidian/types.json", '{"types":{"made":"date"}}'],
  [".obsidian/daily-notes.json", '{"format":"DD-MM-YYYY"}'],
  ["in/.vori.yaml", "exclude: sub"],
  ["in/.vori.yaml", "flavor: plain"],
  ["mkdocs.yml", "docs_dir: in"],
  ["in/V.base", BASE.replace("n]", "m]")],
  ["in/k.canvas", '{"nodes":[{"type":"file","file":"in/a.md"}]}'],
];
const ASKED = {
  notes: [[], [{ fields: true, tag: "n>1" }]],
  search: [["rye"], ["rye oat", { any: true }]],
  related: [["a"]],
  recent: [[], [{ by: "made" }]],
  tags: [[]],
  properties: [[]],
  links: [["a"]],
  backlinks: [["b"], ["c", { mentions: true }]],
  orphans: [[]],
  overview: [[]],
  graph: [[]],
  note: [["a"]],
  tasks: [[], [{ query: "not done" }]],
  check: [[{ include: "sub" }], []],
  base: [["V"]],
  bases: [[]],
  dataview: [["TABLE n, file.inlinks, file.size"]],
  render: [["a"]],
  sql: [["select * from links"], ["select path from notes"], ["select * from notes natural left join tasks"]],
};

function write(path, text) {
  fs.mkdirSync(dirname(path), { recursive: true });
  fs.writeFileSync(path, text);
}

const [note, text, setting] = [NOTES, TEXTS, SETTINGS].map((items) => fc.constantFrom(...items));
const CHANGES = {
  write: [fc.tuple(note, text), (at, path, content) => write(at(path), content)],
  keepTime: [
    fc.tuple(note, text),
    (at, path, content) => {
      write(at(path), content);
      fs.utimesSync(at(path), 1e9, 1e9);
    },
  ],
  saveByRename: [
    fc.tuple(note, text),
    (at, path, content) => {
      write(at(`${path}.tmp`), content);
      fs.renameSync(at(`${path}.tmp`), at(path));
    },
  ],
  remove: [
    fc.tuple(fc.constantFrom(...NOTES, ".obsidian", "mkdocs.yml", "in/.vori.yaml", "in/sub")),
    (at, path) => fs.rmSync(at(path), { recursive: true, force: true }),
  ],
  move: [
    fc.shuffledSubarray(["in/sub", "in/moved", "out"], { minLength: 2, maxLength: 2 }),
    (at, from, to) => {
      if (fs.existsSync(at(from)) && !fs.existsSync(at(to))) fs.renameSync(at(from), at(to));
    },
  ],
  link: [
    fc.tuple(note),
    (at, path) => {
      fs.rmSync(at("in/linked.md"), { force: true });
      fs.symlinkSync(at(path), at("in/linked.md"));
    },
  ],
  set: [setting, (at, path, content) => write(at(path), content)],
  // Files that were new at the last look are read again anyway. After a pause, their stamps decide.
  pause: [fc.constant([]), () => setTimeout(40)],
};
const change = fc.oneof(...Object.entries(CHANGES).map(([kind, [values]]) => fc.tuple(fc.constant(kind), values)));

const attempt = (vault, name, parameters) =>
  vault[name](...parameters).catch((error) => (error.kind ? error.message : Promise.reject(error)));
const CALLS = Object.entries(ASKED).flatMap(([name, calls]) => calls.map((parameters) => [name, parameters]));

test("every question is asked below, but for the archive, which always refreshes", () =>
  expect([...Object.keys(ASKED), "export"].sort()).toEqual(Object.keys(QUESTIONS).sort()));

test("after any changes and a refresh, every question answers as in a fresh run", () =>
  holdsFor(
    fc.array(fc.array(change, { minLength: 1, maxLength: 3 }), { minLength: 2, maxLength: 5 }),
    async (rounds) => {
      const top = folderOf(START);
      const root = join(top, "in");
      const kept = await openVault(root, { now: NOW });
      for (const changes of [[["pause", []]], ...rounds]) {
        for (const [kind, values] of changes) await CHANGES[kind][1]((path) => join(top, path), ...values);
        await kept.refresh();
        const answers = [];
        for (const [name, parameters] of CALLS) answers.push(await attempt(kept, name, parameters));
        for (const [index, [name, parameters]] of CALLS.entries())
          expect(answers[index], `${name} ${JSON.stringify(parameters)}`).toEqual(
            await attempt(await openVault(root, { now: NOW }), name, parameters),
          );
      }
    },
    40,
  ));

test("until a refresh, a note's text is the one that its facts came from", async () => {
  const root = folderOf({ "a.md": "#old" });
  const vault = await openVault(root);
  await vault.tags();
  write(join(root, "a.md"), "#newer");
  expect(await vault.notes()).toMatchObject([{ tags: ["old"], body: "#old" }]);
  await vault.refresh();
  expect(await vault.notes()).toMatchObject([{ tags: ["newer"], body: "#newer" }]);
});

test("a question that meets a changed note is answered from the new state of all of them", async () => {
  const root = folderOf({ "a.md": "[[b]]", "b.md": "old" });
  const vault = await openVault(root);
  await vault.links("a");
  write(join(root, "a.md"), "[[c]]");
  fs.renameSync(join(root, "b.md"), join(root, "c.md"));
  expect(await vault.notes()).toMatchObject([{ links: ["c.md"] }, { path: "c.md", body: "old" }]);
});

test("a folder that has gone is not found, and is read when it is back", async () => {
  const root = folderOf({ "a.md": "" });
  const vault = await openVault(root);
  fs.rmSync(root, { recursive: true });
  await expect(vault.refresh()).rejects.toMatchObject({ kind: "not-found" });
  write(join(root, "b.md"), "");
  await vault.refresh();
  expect(paths(await vault.notes())).toEqual(["b.md"]);
});
