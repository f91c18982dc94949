import { describe, expect, test } from "vitest";
import { vaultOf } from "../../support/library.js";
import { front } from "../../support/vaults.js";

const graphOf = async (files, options) => (await vaultOf(files)).graph(options);
const column = ({ nodes }, key) => Object.fromEntries(nodes.map((node) => [node.name, node[key]]));
const edgesOf = ({ edges }) =>
  edges.map(({ source, target, count, properties }) => [source, target, count, ...properties]);

const KIN = {
  "Life.md": "",
  "Animal.md": front("is a: '[[Life]]'"),
  "Plant.md": front("Is A: ['[[Life]]']"),
  "Cat.md": front("is a: '[[Animal]]'\neats: ['[[Animal]]', '[[Grass]]']", "[[Animal]] [[Plant]]"),
  "Fern.md": "is a:: [[Plant]]\n",
};

describe("links in properties", () => {
  test("an edge has the keys of its links, as written", async () =>
    expect(edgesOf(await graphOf(KIN))).toEqual([
      ["Animal.md", "Life.md", 1, "is a"],
      ["Cat.md", "Animal.md", 3, "is a", "eats"],
      ["Cat.md", "Plant.md", 1],
      ["Fern.md", "Plant.md", 1],
      ["Plant.md", "Life.md", 1, "Is A"],
    ]));

  test("via counts only its own links, in edges and in degrees", async () => {
    const graph = await graphOf(KIN, { via: "EATS" });
    expect(edgesOf(graph)).toEqual([["Cat.md", "Animal.md", 1, "eats"]]);
    expect(column(graph, "incoming")).toEqual({ Animal: 1, Cat: 0, Fern: 0, Life: 0, Plant: 0 });
  });

  test.each([
    [{ via: "is a" }, { Life: 0, Animal: 1, Plant: 1, Cat: 2 }],
    [
      { via: "is a", depth: 1 },
      { Life: 0, Animal: 1, Plant: 1 },
    ],
    [
      { via: "is a", fields: true },
      { Life: 0, Animal: 1, Plant: 1, Cat: 2, Fern: 2 },
    ],
    [
      { via: "is a", exclude: "Animal.md" },
      { Life: 0, Plant: 1 },
    ],
    [{ via: "eats" }, { Life: 0 }],
    [{}, { Life: 0, Animal: 1, Plant: 1 }],
  ])("what is under a note with %j", async (options, distances) =>
    expect(column(await graphOf(KIN, { from: "Life", direction: "in", ...options }), "distance")).toEqual(distances),
  );

  test("an empty name is refused", () => expect(graphOf(KIN, { via: "eats," })).rejects.toThrow("name of a property"));

  test.each([
    ["up:: [[a]], [[b|B]]\n[[c]]", ["up", "up", null]],
    ["[[c]] [up:: [[a]]] and (next:: ![[b#Top]]) [[a]]", [null, "up", "next", null]],
    ["**Part of**:: [a](a.md)", ["Part of"]],
    ["- [ ] call [who:: [[a]]]\n  about [what:: [[b]]] and [[c]]", ["who", "what", null]],
    ["> up:: [[a]]", ["up"]],
    ["```\nup:: [[a]]\n```\n[[a]]", [null]],
    [front("up: '[[a]]'", "down:: [[a]]"), ["up", "down"]],
  ])("with fields, the links of %j have their keys", async (text, keys) => {
    const vault = await vaultOf({ "n.md": text });
    expect((await vault.links("n", { fields: true })).map(({ property }) => property)).toEqual(keys);
  });
});

describe("unwritten notes", () => {
  const FILES = {
    "a.md": "[[Zen Garden]] [[zen garden.md#Top]] ![[gone.png]] [[{{date}}]] [[Gone.base]]",
    "b.md": "[z](ZEN%20GARDEN.md) ![[Draft v1.2]]",
    "x/c.md": "[[./Plan]] [[Places/Kyoto]]",
    "y/d.md": "[[./Plan]]",
  };

  test("are left out unless asked for", async () =>
    expect(column(await graphOf(FILES), "outgoing")).toEqual({ a: 0, b: 0, c: 0, d: 0 }));

  test("are one node for all spellings, and no attachment or placeholder is one", async () => {
    const { nodes } = await graphOf(FILES, { unwritten: true });
    expect(nodes.filter(({ exists }) => !exists).map(({ path, incoming }) => [path, incoming])).toEqual([
      ["./Plan", 1],
      ["Draft v1.2", 1],
      ["Places/Kyoto", 1],
      ["Zen Garden", 2],
      ["y/Plan", 1],
    ]);
  });

  test.each([
    [{ from: "zen garden" }, ["Zen Garden", "a", "b"]],
    [{ from: "[[Kyoto]]" }, ["Places/Kyoto", "c"]],
    [{ from: "a", to: "Draft v1.2" }, ["a", "Zen Garden", "b", "Draft v1.2"]],
    [{ from: "a", to: "b" }, []],
    [{ from: "a", to: "b", unwritten: true, exclude: "zen garden" }, []],
    [{ unwritten: true, include: "a.md" }, ["Zen Garden", "a"]],
    [{ from: "Zen Garden", via: "up" }, ["Zen Garden"]],
  ])("%j", async (options, names) =>
    expect((await graphOf(FILES, options)).nodes.map(({ name }) => name)).toEqual(names),
  );

  test("a name that nothing links to is still unknown", () =>
    expect(graphOf(FILES, { from: "Osaka" })).rejects.toThrow('No note is named "Osaka"'));
});

describe("measures", () => {
  // Two triangles that one note joins, a pair, and a note alone.
  const FILES = {
    "a.md": "[[b]] [[b]] [[c]]",
    "b.md": "[[c]] [[a]]",
    "c.md": "[[m]]",
    "m.md": "[[x]]",
    "x.md": "[[y]] [[z]]",
    "y.md": "[[z]]",
    "z.md": "",
    "p.md": "[[q]]",
    "q.md": "",
    "alone.md": "",
  };

  test("groups are numbered from the largest", async () => {
    const graph = await graphOf(FILES, { metrics: true });
    expect(column(graph, "component")).toEqual({ a: 1, b: 1, c: 1, m: 1, x: 1, y: 1, z: 1, p: 2, q: 2, alone: 3 });
    const { a, b, c, m, x, y, z, ...small } = column(graph, "community");
    expect([m, b, c, y, z, a + x, small]).toEqual([1, a, a, x, x, 3, { p: 3, q: 3, alone: 4 }]);
    expect(column(graph, "betweenness")).toMatchObject({ m: 9 / 36, a: 0 });
    expect(graph.nodes.reduce((sum, { pagerank }) => sum + pagerank, 0)).toBeCloseTo(1, 9);
  });

  test("they are of the notes that are chosen, whatever the limit", async () => {
    const graph = await graphOf(FILES, { from: "m", sort: "betweenness:desc", limit: 1 });
    expect(graph.nodes).toEqual([
      { path: "m.md", name: "m", incoming: 1, outgoing: 1, exists: true, distance: 0, betweenness: 1 },
    ]);
  });

  test("a graph of no note or of one has them too", async () => {
    expect((await graphOf({}, { metrics: true })).nodes).toEqual([]);
    expect((await graphOf({ "a.md": "[[a]]" }, { metrics: true })).nodes).toMatchObject([
      { pagerank: 1, betweenness: 0, community: 1, component: 1 },
    ]);
  });

  test("a property of the same name wins, until the measures are asked for", async () => {
    const files = { "a.md": front("community: 9"), "b.md": front("community: 5") };
    expect(Object.keys(column(await graphOf(files, { sort: "community" })))).toEqual(["b", "a"]);
    expect(Object.keys(column(await graphOf(files, { sort: "community", metrics: true })))).toEqual(["a", "b"]);
  });
});

test("a limit keeps the nearest notes, and a whole answer is in path order", async () => {
  const files = { "a.md": "", "b.md": "[[a]]", "c.md": "[[b]]" };
  const names = async (options) => Object.keys(column(await graphOf(files, { from: "c", depth: 2, ...options })));
  expect(await names({ limit: 2 })).toEqual(["c", "b"]);
  expect(await names({ limit: 3 })).toEqual(["a", "b", "c"]);
  expect(await names({ limit: 2, sort: "name" })).toEqual(["a", "b"]);
});
