import fc from "fast-check";
import { beforeAll, expect, test } from "vitest";
import { openGraph } from "../../../src/answers/open.ts";
import { countValues } from "../../../src/core/facts/value-counts.ts";
import { openVault } from "../../../src/index.ts";
import { vaultOf } from "../../support/library.js";
import { holdsFor } from "../../support/properties.js";
import { folderOf, front } from "../../support/vaults.js";

let vault;
beforeAll(async () => {
  vault = await vaultOf({
    "a.md": front("n: 9\ns: Draft\nl: [x, y]\nm: {k: v}\nd: 2026-03-01T18:00\ntags: [Work]"),
    "b/b10.md": front("n: 10\ns: draft\nl: []\nm.k: own\nd: 2 March 2026", "#work/sub"),
    "b/b2.md": "#workshop",
  });
});
const names = async (options) => (await vault.notes(options)).map(({ name }) => name).join(" ");

test.each([
  [{ tag: ["s=draft"] }, "b10"],
  [{ tag: ["s!=draft"] }, "a b2"],
  [{ tag: ["n=9.0"] }, "a"],
  [{ tag: ["n>9"] }, "b10"],
  [{ tag: ["l=y"] }, "a"],
  [{ tag: ["l="] }, "b10"],
  [{ tag: ["m.k=v"] }, "a"],
  [{ tag: ["m.k=own"] }, "b10"],
  [{ tag: ["d<=2026-03-01"] }, "a"],
  [{ tag: ["#WORK"] }, "a b10"],
  [{ hashtag: ["work"] }, "b10"],
  [{ tag: ["work", "n<10"] }, "a"],
  [{ include: ["b"], exclude: ["*2.md"] }, "b10"],
  [{ include: ["a.md", "**/b2.md"] }, "a b2"],
  [{ exclude: ["b2.md"] }, "a b10"],
  [{ sort: ["name"] }, "a b2 b10"],
  [{ sort: ["n:desc"] }, "b10 a b2"],
  [{ sort: ["d"], limit: 2 }, "a b10"],
  [{ sort: ["-n"] }, "b10 a b2"],
])("%j gives %s", async (options, expected) => expect(await names(options)).toBe(expected));

const scalar = fc.constantFrom(
  "a",
  "A",
  "",
  " a",
  "a=b",
  "<1",
  "1",
  "1.0",
  "01",
  1,
  1.5,
  true,
  "true",
  null,
  "2026-03-01",
);
const key = fc.constantFrom("k", "j", "k.j", "a=b", "x>", "two words", "__proto__");
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 2 },
    scalar,
    fc.array(tie("value"), { maxLength: 3 }),
    fc.dictionary(key, tie("value"), { maxKeys: 2 }),
  ),
}));

test("every key and value that tags counts selects that many notes", () =>
  holdsFor(
    fc.array(fc.dictionary(key, value, { maxKeys: 3 }), { minLength: 1, maxLength: 5 }),
    async (notes) => {
      const root = folderOf(
        Object.fromEntries(notes.map((properties, index) => [`${index}.md`, front(JSON.stringify(properties))])),
      );
      const opened = await openVault(root);
      for (const { key, value, count } of countValues(openGraph(root).vault.notes, (note) => note.properties))
        expect(await opened.notes({ tag: [`${key}=${value}`] }), `${key}=${value}`).toHaveLength(count);
    },
    300,
  ));

test.each([[['"-2.5"', '"7"', '"10.25"', '"10.5"', "11"]], [['"1.9"', '"1.9.2"', '"1.10"']]])(
  "quoted numerals sort as numbers, or as versions: %j",
  async (values) => {
    const files = values.map((text, index) => [`${9 - index}.md`, front(`v: ${text}`)]);
    const sorted = await (await vaultOf(Object.fromEntries(files))).notes({ sort: ["v"] });
    expect(sorted.map(({ frontmatter }) => JSON.stringify(frontmatter.v))).toEqual(values);
  },
);
