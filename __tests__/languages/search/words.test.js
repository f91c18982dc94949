import fc from "fast-check";
import { stem } from "porter2";
import { expect, test, vi } from "vitest";
import { proseOf } from "../../../src/core/markdown/prose.ts";
import { GivenText } from "../../../src/languages/search/given-text.ts";
import { Stems } from "../../../src/languages/search/stems.ts";
import { countAt, entriesOf, wordAt, wordStrings, wordsIn, wordsOf } from "../../../src/languages/search/words.ts";
import { jumbles } from "../../support/documents.js";
import { holdsFor, joined } from "../../support/properties.js";
import { front } from "../../support/vaults.js";

const countsOf = (words) => new Map(entriesOf(words).map((at) => [wordAt(words, at), countAt(words, at)]));

test.each([
  ["Café CAFE\u0301 Straße Łódź ﬁn", "cafe strasse lodz fin"],
  ["ΟΔΌΣ οδος Ёлка", "οδοσ елка"],
  ["机器学习，猫", "机器 器学 学习 猫"],
  ["Vimでノート", "vim でノ ノー ート"],
  ["हिन्दी भाषा।", "हिन्दी भाषा"],
  ["soft\u00adware—ＡＢ🙂x2 snake_case", "software ab x2 snake case"],
  [`a ${"x".repeat(200)} b`, "a b"],
])("the words of %j", (text, words) => expect(wordStrings(wordsIn(text)).join(" ")).toBe(words));

test("the counts are those of splitting the folded text", () =>
  holdsFor(
    joined(fc.constantFrom(..."abAZ7éÉяЯ \n:#[]—", "e\u0301", "\u00a0"), "", 90),
    (text) => {
      const expected = new Map();
      for (const word of text
        .normalize("NFD")
        .replaceAll("\u0301", "")
        .toLowerCase()
        .match(/[\p{L}\d]+/gu) ?? [])
        expected.set(word, (expected.get(word) ?? 0) + 1);
      expect(countsOf(wordsIn(text))).toEqual(expected);
    },
    1000,
  ));

test("a text in which every word is new has room for them all", () => {
  const pairs = Array.from({ length: 20_000 }, (_, index) => String.fromCharCode(0x4e00 + index)).join("");
  const short = Array.from({ length: 400_000 }, (_, index) => index.toString(36)).join(" ");
  expect([pairs, short].map((text) => entriesOf(wordsIn(text)).length)).toEqual([19_999, 400_000]);
});

test("a title or an alias counts three times, other values once, and keys not at all", () => {
  const note = new GivenText(front("title: Rye\naliases: [Bread]\nkind: loaf\nsource: https://x.org/y", "rye"));
  expect(Object.fromEntries(countsOf(wordsOf(note)))).toEqual({ rye: 4, bread: 3, loaf: 1 });
});

test.each([
  ["a %%b\nc%% d", "a\nd"],
  ["a\n%%\nb\n\nc", "a"],
  ["100%% a\n\nb %%c%% d", "100%% a\n\nb d"],
  ["a\n<!-- b\n\nc --> d\n\nf <!-- e", "a\n\n\nd\n\nf <!-- e"],
  ["    %% code\n\n$5%%$ a", "%% code\n\n$5%%$ a"],
  ["[a](b(c).md) https://d.e/é www.f.g <https://h.i> j", "[a] j"],
  ["见https://a.b/c很好", "见 很好"],
  ['<span class="a">b</span>&nbsp;c < d ^id', "b c < d"],
  ["`%%` a `<b>` %%c%%", "`%%` a `<b>`"],
  ["```\n%% a\n<b> http://c.d\n```\n%%e%%", "```\n%% a\n<b>\n```"],
])("the prose of %j", (text, prose) => {
  const blanked = proseOf(new GivenText(text).source());
  expect(
    blanked
      .replace(/ +/g, " ")
      .replace(/ ?\n ?/g, "\n")
      .trim(),
  ).toBe(prose);
  expect(blanked.split("\n").length).toBe(text.split("\n").length);
});

test("passing over words by their first letters loses none that has the stem", () => {
  const root = fc.oneof(
    joined(fc.constantFrom(..."abeilsty"), "", 4),
    fc.constantFrom("d", "sk", "id", "gener", "sens"),
  );
  const endings = "s ies ied ying y ly ing ed ibility ability ization ational ivity ousness fully ency ist ogist".split(
    " ",
  );
  return holdsFor(
    fc.tuple(root, fc.constantFrom("", ...endings)),
    (parts) => {
      const stems = new Stems(parts.join(""));
      expect([stems.stems, stems.indexAt(wordsIn(parts.join("")), 0)]).toEqual([[stem(parts.join(""))], 0]);
    },
    2000,
  );
});

test("the kernel as JavaScript counts as it does in WebAssembly", async () => {
  async function load() {
    vi.resetModules();
    const { GivenText } = await import("../../../src/languages/search/given-text.ts");
    const { ByteCounter } = await import("../../../src/languages/search/counter.ts");
    const { wordsOf } = await import("../../../src/languages/search/words.ts");
    return (text) => {
      const [note, counter] = [new GivenText(`${text} é 日本語 🙂`), new ByteCounter()];
      counter.take(note.source());
      return [
        ["a", "note", "k "].map((text) => counter.inBody({ type: "text", text, matchCase: false })),
        wordsOf(note),
      ];
    };
  }
  const compiled = await load();
  vi.stubGlobal("WebAssembly", undefined);
  const script = await load();
  vi.unstubAllGlobals();
  await holdsFor(jumbles, (text) => expect(script(text)).toEqual(compiled(text)), 300);
});
