import fc from "fast-check";
import { expect, test } from "vitest";
import { parseDocument } from "yaml";
import { locateFrontmatter, locateInAnyForm } from "../../../src/core/markdown/frontmatter/locate.ts";
import { parseFrontmatter } from "../../../src/core/markdown/frontmatter/parse.ts";
import { parsePlainYaml, parsePlainYamlIn } from "../../../src/core/markdown/frontmatter/plain-yaml.ts";
import { holdsFor, joined } from "../../support/properties.js";

// biome-ignore format: by kind
const PIECES = [
  "a", "word", "two words", "é", "日本", "😀", "null", "Null", "~", "true", "FALSE", "yes", "0", "-1", "+2", "007", "1.5", "1.", ".5",
  "1e3", "0x1F", "0o7", ".inf", "2026-03-01", "12:30", '"q"', "'q'", "'it''s'", '"a\\nb"', '""', "[]", "[a, b]", "[a, 'b, c']",
  " ", " ", "\u00a0", "\t", ":", ": ", "#", " #", "-", "- ", "?", ",", "[", "]", "{", "}", '"', "'", "@", "`", "%", "<", ">", "|", "&", "*", "!", "=",
];
const value = fc.oneof(fc.constantFrom(...PIECES), joined(fc.constantFrom(...PIECES), "", 3));
const key = fc.constantFrom("a", "b", "c", "d", "key two", "é", "x.y", "null", "1", "a ", " e", "__proto__");
const line = fc.oneof(
  { arbitrary: fc.tuple(key, value).map(([name, text]) => `${name}: ${text}`), weight: 4 },
  {
    arbitrary: fc
      .tuple(key, fc.constantFrom("", "  "), fc.array(value, { maxLength: 3 }))
      .map(([name, indent, items]) => [`${name}:`, ...items.map((item) => `${indent}- ${item}`)].join("\n")),
    weight: 4,
  },
  fc.tuple(fc.constantFrom("", "  ", "- ", "  - ", "# "), value).map((parts) => parts.join("")),
);
const blocks = joined(line, "\n", 4).map((text) => `${text}\n`);

const byYaml = (text) => parseDocument(text, { logLevel: "silent" });
const plainJson = (data) => JSON.stringify(data ?? {});

test("the fast path answers as yaml does, or declines", async () => {
  const verdicts = new Set();
  await holdsFor(
    blocks,
    (text) => {
      const plain = parsePlainYaml(text);
      verdicts.add(typeof plain);
      expect(parsePlainYamlIn(Buffer.from(`---\n${text}---`), 4, 4 + Buffer.byteLength(text))).toEqual(plain);
      if (plain === undefined) return;
      const document = byYaml(text);
      expect(document.errors.length > 0).toBe(plain === false);
      if (plain) expect(plainJson(plain)).toBe(plainJson(document.toJS()));
    },
    20_000,
  );
  expect(verdicts).toEqual(new Set(["object", "boolean", "undefined"]));
});

test("valid YAML is read as yaml reads it, and invalid YAML is never passed in silence", () =>
  holdsFor(
    blocks,
    (text) => {
      const { properties, problems } = parseFrontmatter({ text, line: 2, isToml: false });
      const document = byYaml(text);
      if (document.errors.length > 0) expect(problems).not.toEqual([]);
      // JSON has no infinity and no keys but texts, and a line of no-break spaces is blank, so there vori goes its own way.
      else if (problems.length === 0 && !/\.inf|e\d{3}|[[{?*]|^\s*\u00a0/m.test(text))
        expect(plainJson(properties)).toBe(plainJson(document.toJS()));
    },
    5000,
  ));

test("a bad line costs no good key", () =>
  holdsFor(
    value,
    (text) => {
      const { properties } = parseFrontmatter({ text: `first: 1\nbad: ${text}\nlast: [a]\n`, line: 2, isToml: false });
      expect(properties).toMatchObject({ first: 1, last: ["a"] });
    },
    2000,
  ));

test("bare fences are found where the general search finds them", () =>
  holdsFor(
    joined(fc.constantFrom("---\n", "---\n", "\n", "---", "----", "...", "+++", " ", "a: 1\n", "- b", "é"), "", 8),
    (text) => expect(locateFrontmatter(Buffer.from(text))).toEqual(locateInAnyForm(Buffer.from(text))),
    5000,
  ));
