import { expect, test } from "vitest";
import { vaultOf } from "../../support/library.js";
import { front, paths } from "../../support/vaults.js";

const OTHERS = { "x.md": "Bicycle chain.", "y.md": "Tax forms." };
const reasons = async (files, note, options) =>
  (await (await vaultOf({ ...OTHERS, ...files })).related(note, options)).map(({ name, words, via }) =>
    [name, ...words.toSorted(), ...via].join(" "),
  );

const BREAD = { "a.md": "Sourdough starter needs rye. [[b]]", "b.md": "Sourdough rye.", "c.md": "The rye starter." };

test("notes linked either way are left out, unless they are asked for", async () => {
  expect(await reasons(BREAD, "a")).toEqual(["c rye starter"]);
  expect(await reasons(BREAD, "b")).toEqual(["c rye"]);
  expect((await reasons(BREAD, "a", { linked: true })).sort()).toEqual(["b rye sourdough", "c rye starter"]);
});

test("a text is compared as a note would be", async () => {
  expect(await reasons(BREAD, undefined, { like: "my starter" })).toEqual(["c starter", "a starter"]);
  expect(await reasons(BREAD, undefined, { like: front("chain: starter", "[[b]] %% tax %%") })).toContain(
    "a starter b.md",
  );
  await expect(reasons(BREAD, "a", { like: "rye" })).rejects.toMatchObject({ kind: "usage" });
});

test("shared links count, and the less the more notes share them", async () => {
  const crowd = Object.fromEntries(Array.from({ length: 8 }, (_, index) => [`n${index}.md`, "[[i]]"]));
  const files = {
    ...crowd,
    "a.md": "[[i]] [[k]]",
    "z.md": "[[k]]",
    "p.md": "",
    "m.md": "[[a]] [[p]]",
    "i.md": "",
    "k.md": "",
  };
  expect(await reasons(files, "a", { limit: 3 })).toEqual(["p m.md", "z k.md", "n0 i.md"]);
});

test("comments, addresses and dates make no notes alike", async () => {
  const noise = "%% private remark [[x]] %%\n<!-- hidden text -->\nhttps://example.com/long/path\n2024-03-01\n";
  expect(await reasons({ "a.md": `${noise}Kiln`, "b.md": `${noise}Violin` }, "a")).toEqual([]);
});

test("a form that three notes share makes none of them alike", async () => {
  const form = (who, topic) =>
    `## Agenda\nAttendees: ${who}\n- [ ] Send minutes\n${topic}\n\nFiled under the [[x]] rules as ever.`;
  const files = {
    "a.md": form("Ana", "kiln"),
    "b.md": form("Bo", "violin"),
    "c.md": form("Ana", ""),
    "d.md": "A kiln agenda",
  };
  expect((await reasons(files, "a")).sort()).toEqual(["c ana", "d kiln"]);
});

test("a word of the form counts where a note also uses it itself", async () => {
  const files = {
    "a.md": "## Budget\nOur budget",
    "b.md": "## Budget",
    "c.md": "## Budget",
    "e.md": "## Budget",
    "d.md": "Tight budget",
  };
  expect(await reasons(files, "a")).toEqual(["d budget"]);
});

test("what a template holds does not count even in two notes, and the template is not listed", async () => {
  const form = front('kind: "[[x]]"', "Weather\n");
  const files = { "T/Day.md": form, "a.md": `${form}kiln`, "b.md": `${form}violin` };
  expect(await reasons(files, "a")).toHaveLength(2);
  expect(await reasons({ ...files, ".obsidian/templates.json": '{"folder": "T"}' }, "a")).toEqual([]);
});

test("a copy is alike, and so are notes with one item in common", async () => {
  const text = "Fire the kiln slowly overnight.";
  expect(await reasons({ "a.md": text, "b.md": text }, "a")).toEqual(["b fire kiln overnight slowly"]);
  const recipes = Object.fromEntries([..."abcd"].map((name) => [`${name}.md`, "- red lentils"]));
  expect(await reasons(recipes, "a")).toHaveLength(3);
});

test("there are ten by default, which are chosen before they are sorted", async () => {
  const notes = Array.from({ length: 14 }, (_, index) => [`${10 + index}.md`, `kiln ${`own${index} `.repeat(index)}`]);
  const vault = await vaultOf({ ...OTHERS, ...Object.fromEntries(notes), "a.md": "kiln" });
  expect(await vault.related("a", { limit: 12 })).toHaveLength(12);
  expect(paths(await vault.related("a", { sort: ["path:desc"] }))[0]).toBe("19.md");
  expect(paths(await vault.related("a", { include: ["23.md"] }))).toEqual(["23.md"]);
});
