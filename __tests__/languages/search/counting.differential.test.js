import fc from "fast-check";
import { expect, test } from "vitest";
import { scalarsOf } from "../../../src/common/json.ts";
import {
  IN_HEADING,
  MAY_BE_IN_HEADING,
  NEEDS_DECODING,
  ONE_MATCH,
} from "../../../src/core/kernel/search/match-codes.ts";
import { ByteCounter } from "../../../src/languages/search/counter.ts";
import { GivenText } from "../../../src/languages/search/given-text.ts";
import { HashCounts } from "../../../src/languages/search/hash-counts.ts";
import { comparable, Passage } from "../../../src/languages/search/passage.ts";
import { holdsFor, joined } from "../../support/properties.js";
import { front } from "../../support/vaults.js";

const termOf = (text, matchCase = false) => ({ type: "text", text: comparable(text, matchCase), matchCase });

function counterOn(note) {
  const counter = new ByteCounter();
  counter.take(note.source());
  return counter;
}

const ascii = fc.constantFrom("a", "A", "k", "i", "e", " ", ";", "[", "{", "<", "\n");
const wide = fc.constantFrom("\u212a", "İ", "\u0301", "\u0338", "\u0591", "\u00a0", "\u202f", "\u037e", "é", "日", "—");

test("a count in bytes is in doubt, or is the count in the folded text", async () => {
  let counted = 0;
  const texts = joined(fc.oneof({ arbitrary: ascii, weight: 25 }, wide), "", 60);
  await holdsFor(
    fc.tuple(texts, joined(ascii, "", 2), fc.boolean()),
    ([text, typed, matchCase]) => {
      const term = termOf(typed, matchCase);
      const tally = counterOn(new GivenText(text)).inBody(term);
      if (tally === NEEDS_DECODING) return;
      if (tally > 0) counted++;
      expect(Math.floor(tally / ONE_MATCH)).toBe(new Passage(text).occurrences(term, Infinity));
    },
    3000,
  );
  expect(counted).toBeGreaterThan(500);
});

test("the lines found in bytes are those on which the folded text begins a match", async () => {
  let found = 0;
  const texts = joined(fc.oneof({ arbitrary: ascii, weight: 12 }, wide), "", 60);
  await holdsFor(
    fc.tuple(texts, joined(ascii, "", 3), fc.boolean()),
    ([text, typed, matchCase]) => {
      const term = termOf(typed, matchCase);
      const lines = counterOn(new GivenText(text)).linesInBody(term);
      if (!lines) return;
      found += Math.min(lines.length, 1);
      const folded = comparable(text, matchCase);
      const starts = Array.from(folded, (_, at) => at).filter((at) => folded.startsWith(term.text, at));
      expect(lines).toEqual([...new Set(starts.map((at) => folded.slice(0, at).split("\n").length))]);
    },
    5000,
  );
  expect(found).toBeGreaterThan(300);
});

test("properties that are passed over do not hold the term", () => {
  const word = fc.constantFrom("tea", "Tea", "pot", "green tea", "tea-pot");
  const line = fc
    .tuple(
      word,
      word,
      fc.constantFrom("K: V", "K:\n  - V", "K: |\n  V: x", 'K: "\\x74ea"', "K: green\n  V", "K: [V]", "K:V"),
    )
    .map(([key, value, form]) => form.replace("K", key).replace("V", value));
  return holdsFor(
    fc.tuple(joined(line, "\n", 3), word),
    ([yaml, typed]) => {
      const [note, term] = [new GivenText(front(yaml)), termOf(typed)];
      if (scalarsOf(note.properties).some((value) => new Passage(String(value)).has(term)))
        expect(counterOn(note).mayBeInValues(term)).toBe(true);
    },
    500,
  );
});

test("a word that is only a key needs no parse", () =>
  expect(counterOn(new GivenText(front("status: draft"))).mayBeInValues(termOf("status"))).toBe(false));

test.each([
  ["## Tea", true],
  ["> - # green tea", true],
  ["text\n\nTea\n===", true],
  ["> Tea\n> --- ", true],
  ["# Pot\ntea\n- item", false],
])("%j may have the word in a heading: %s", (text, expected) =>
  expect((counterOn(new GivenText(text)).inBody(termOf("tea")) & MAY_BE_IN_HEADING) !== 0).toBe(expected),
);

test("a match that is in a heading for certain is in the outline", async () => {
  const headings = ["# tea", "## a tea #", "####### tea", "#tea", "# a {#tea}", "# a ^tea", "> # tea", "    # tea"];
  const others = [
    "",
    "```",
    "- ~~~",
    "$$",
    "a `b`",
    "<div>",
    "- <pre>",
    "a <b>",
    "<!--",
    "-->",
    "<!-->",
    "%%",
    "- a",
    "a|b\n-|-",
  ];
  let certain = 0;
  await holdsFor(
    joined(fc.constantFrom(...headings, ...others), "\n", 5),
    (text) => {
      const note = new GivenText(text);
      if ((counterOn(note).inBody(termOf("tea")) & IN_HEADING) === 0) return;
      certain++;
      expect(note.outline.headings.some((heading) => heading.text.includes("tea"))).toBe(true);
    },
    5000,
  );
  expect(certain).toBeGreaterThan(200);
});

test("counts by hash are those of a Map, also after the table has grown", () => {
  const [counts, expected] = [new HashCounts(), new Map()];
  for (const hash of [0, 0, ...fc.sample(fc.integer(), { seed: 1, numRuns: 6000 })]) {
    counts.add(hash, 2);
    expected.set(hash, (expected.get(hash) ?? 0) + 2);
  }
  expect([...expected.keys(), 123456].map((hash) => counts.get(hash))).toEqual([...expected.values(), 0]);
});
