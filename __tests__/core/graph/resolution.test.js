import fc from "fast-check";
import { expect, test } from "vitest";
import { openGraph } from "../../../src/answers/open.ts";
import { orphansAmong } from "../../../src/core/graph/orphans.ts";
import { jumbles } from "../../support/documents.js";
import { vaultOf } from "../../support/library.js";
import { holdsFor, joined } from "../../support/properties.js";
import { front, paths } from "../../support/vaults.js";

test.each([
  ["any case and Unicode form", "s.md", "[[CAFE\u0301]]", ["x/café.md"], "x/café.md"],
  ["the note itself", "s.md", "[[#h]]", [], "s.md"],
  ["a name with a dot, as written", "s.md", "[[a.png]]", ["a.png", "a.png.md"], "a.png"],
  ["a name with a dot, with .md", "s.md", "[[v1.2]]", ["v1.2.md"], "v1.2.md"],
  ["a relative path", "a/s.md", "[[../b/n]]", ["b/n.md", "a/n.md"], "b/n.md"],
  ["a relative path, only exactly", "a/s.md", "[[./n]]", ["n.md"], null],
  ["the root before a sibling", "a/s.md", "[[n]]", ["n.md", "a/n.md"], "n.md"],
  ["a leading slash, only from the root", "s.md", "[[/n]]", ["a/n.md"], null],
  ["a path from the source's folder", "a/s.md", "[[b/n]]", ["a/b/n.md", "a/a/b/n.md"], "a/b/n.md"],
  ["under the source's folder first", "long/s.md", "[[n]]", ["a/n.md", "long/x/n.md"], "long/x/n.md"],
  ["then the shortest path", "s.md", "[[n]]", ["aa/n.md", "b/n.md", "c/n.md"], "b/n.md"],
  ["no fallback from a wrong folder", "s.md", "[[x/n]]", ["a/n.md"], null],
  ["whole segments only", "s.md", "[[b/n]]", ["ab/n.md"], null],
  ["a folder is not its note's path", "s.md", "[[a/n]]", ["a/n/n.md"], null],
  ["nothing outside the vault", "s.md", "[[../n]]", ["n.md"], null],
  ["full decoding as a second try", "s.md", "[t](a%26b.md)", ["a&b.md"], "a&b.md"],
])("%s", async (_, source, link, others, path) => {
  // Among many files of one name, the resolver goes by an index.
  const crowd =
    path && others.length > 0 ? Array.from({ length: 20 }, (_, n) => `far/away/${n}/${path.split("/").at(-1)}`) : [];
  for (const names of [others, [...others, ...crowd]]) {
    const vault = await vaultOf({ ...Object.fromEntries(names.map((name) => [name, ""])), [source]: link });
    expect(paths(await vault.links(source))).toEqual([path]);
  }
});

test("a canvas is a source of links", async () => {
  const nodes = [
    { id: "1", type: "file", file: "a.md" },
    { id: "2", type: "text", text: "see [[b]]" },
  ];
  const vault = await vaultOf({
    "map.canvas": JSON.stringify({ nodes }, null, 1),
    "a.md": "",
    "b.md": "",
    "bad.canvas": "{",
  });
  expect(paths(await vault.links("map.canvas"))).toEqual(["a.md", "b.md"]);
  expect(await vault.backlinks("b")).toMatchObject([{ path: "map.canvas", lines: [{ text: '"text": "see [[b]]"' }] }]);
  expect(await vault.check()).toMatchObject([{ path: "bad.canvas", rule: "unreadable" }]);
});

test("a note is found by path, name, link, alias or title", async () => {
  const vault = await vaultOf({ "x/One.md": front("title: The first\naliases: [Uno]"), "a/n.md": "", "b/n.md": "" });
  for (const name of ["x/One.md", "one", "ONE.md", "[[One|t]]", "uno", "the first", `${vault.root}/x/One.md`])
    expect((await vault.note(name)).path).toBe("x/One.md");
  await expect(vault.note("n")).rejects.toThrow('"a/n.md", "b/n.md"');
});

test("thousands of notes may have one name", async () => {
  const vault = await vaultOf(
    Object.fromEntries(Array.from({ length: 3000 }, (_, n) => [`d${n}/n.md`, `[[d${n + 1}/n]] [[n]]`])),
  );
  expect((await vault.notes({ include: ["d7"] }))[0].links).toEqual(["d8/n.md"]);
  expect(await vault.check()).toMatchObject([{ rule: "broken-link", target: "d3000/n" }]);
});

const NAMES = [
  "Note.md",
  "a/Note.md",
  "Target.md",
  "b c.md",
  "kiwi.md",
  "café.md",
  "日本.md",
  "é.md",
  "+.md",
  "v1.2.md",
  "|x.md",
  "pic.png",
];
// biome-ignore format: by the file that they name
const SPELLINGS = [
  "[[NOTE]]", "[[a/note]]", "[x](%4eote.md)", "[x](N&#111;te.md)", "[x](b%20c.md)", "[[\u212aiwi]]", "[x](%E2%84%AAiwi)", "[[CAFE\u0301]]",
  "[x](caf%C3%A9.md)", "[x](caf&eacute;.md)", "[[日本]]", "[x](%E6%97%A5%E6%9C%AC)", "[[e\u0301]]", "[[+]]", "[x](\\+.md)", "[x](%2B)",
  "[two\nlines](kiwi.md)", "[x](\nkiwi.md)", "[[V1.2]]", "[[v1.2.md#a/b|c/d]]", "[[|x]]", "[[ B C \\|t]]", "[[é/../kiwi]]", "[[#h]]",
];
const body = joined(fc.oneof(jumbles, fc.constantFrom(...SPELLINGS)), " ", 4);
const note = fc
  .tuple(fc.constantFrom("", front('up: "[[kiwi]]"'), front('up: "[[\\x4eote]]"')), body)
  .map((parts) => parts.join(""));

test("links and backlinks mirror each other", () =>
  holdsFor(
    fc.array(note, { minLength: NAMES.length, maxLength: NAMES.length }),
    async (texts) => {
      const files = Object.fromEntries(NAMES.map((name, index) => [name, texts[index]]));
      // Two vaults, or the second question would be answered from the first one's links.
      const [forwards, backwards] = [await vaultOf(files), await vaultOf(files)];
      const sources = NAMES.filter((name) => name.endsWith(".md"));
      const out = await Promise.all(
        sources.map(async (source) =>
          (await forwards.links(source))
            .filter(({ path }) => path && path !== source)
            .map(({ path, line }) => `${source}:${line} ${path}`),
        ),
      );
      const back = await Promise.all(
        NAMES.map(async (target) =>
          (await backwards.backlinks(target)).flatMap(({ path, lines }) =>
            lines.map(({ line }) => `${path}:${line} ${target}`),
          ),
        ),
      );
      expect(new Set(back.flat())).toEqual(new Set(out.flat()));
    },
    150,
  ));

test("the orphans are those that the links of all notes give", () =>
  holdsFor(
    fc.array(fc.oneof(note, fc.constant("")), { minLength: NAMES.length, maxLength: NAMES.length }),
    async (texts) => {
      const vault = await vaultOf(Object.fromEntries(NAMES.map((name, index) => [name, texts[index]])));
      const orphans = (kind) => {
        const graph = openGraph(vault.root);
        return paths(orphansAmong(graph, graph.vault.notes, kind));
      };
      const notes = await vault.notes();
      const unlinked = paths(notes).filter((path) => !notes.some(({ links }) => links.includes(path)));
      const deadEnds = orphans("deadend");
      expect(orphans("unlinked")).toEqual(unlinked);
      expect(orphans("isolated")).toEqual(unlinked.filter((path) => deadEnds.includes(path)));
    },
    300,
  ));

test("mentions are whole words outside links and code", async () => {
  const text = "Rose\nroses\n[[Rose]] `rose`\nthe BRIAR.\nhttps://x.y/rose";
  const vault = await vaultOf({ "Rose.md": front("aliases: [briar]", "Rose"), "a.md": text });
  const [{ path, lines }, other] = await vault.backlinks("Rose", { mentions: true });
  expect([path, lines.map(({ line }) => line), other]).toEqual(["a.md", [1, 4], undefined]);
});
