// A page must hold the links, web links, footnotes, headings, tasks and code that the scanner found, and no others.
import fc from "fast-check";
import { expect, test } from "vitest";
import { isInside } from "../../src/common/edits.ts";
import { documentOf, scanStructure } from "../../src/core/markdown/scan.ts";
import { textOfPage } from "../../src/render/heading-anchors.ts";
import { textIn } from "../../src/render/html/tree.ts";
import { documents, jumbles } from "../support/documents.js";
import { holdsFor, joined } from "../support/properties.js";
import { sourceOf, viewOf } from "../support/rendering.js";

const elementsOf = (node) => (typeof node === "string" ? [] : [node, ...node.children.flatMap(elementsOf)]);
const words = (text) => text.replace(/\s+/g, " ").trim();

const WEB = /^https:\/\/web\.example\/\d$/;

async function onPage(source) {
  const elements = elementsOf(await viewOf(source.text));
  const named = (pattern) => elements.filter(({ name }) => pattern.test(name));
  return {
    links: named(/^(?:a|img)$/).flatMap(({ attributes: { src = "", href = src } }) =>
      /^at-|\.md$/.test(href) ? href : [],
    ),
    // A bare address is a link on a page, and no link for the scanner.
    webLinks: named(/^(?:a|img)$/).flatMap((link) => {
      const { src = "", href = src } = link.attributes;
      return WEB.test(href) && textIn(link) !== href ? href : [];
    }),
    footnoteCalls: elements.flatMap(({ attributes }) => ("data-footnote-ref" in attributes ? "call" : [])),
    footnotes: named(/^li$/).flatMap(({ attributes }) => (attributes.id?.includes("fn-") ? "footnote" : [])),
    headings: named(/^h\d$/).flatMap(({ name, attributes }) => (attributes.id === "footnote-label" ? [] : name)),
    tasks: elements.flatMap(({ attributes }) => attributes["data-task"] ?? []),
    code: named(/^code$/).flatMap((code) =>
      code.attributes.class?.startsWith("math") ? [] : words(textIn(code)).split(" "),
    ),
  };
}

function scanned({ text, spans }) {
  const calls = spans.footnoteCalls.filter(({ isDefined }) => isDefined);
  const indented = spans.indentedCode.map(({ start, end }) => text.slice(start, end));
  return {
    links: spans.links.map(({ start }) => `at-${start}`),
    webLinks: spans.webLinks.flatMap(({ web, destination }) => WEB.exec(destination ?? web?.address ?? "")?.[0] ?? []),
    footnoteCalls: [...calls, ...spans.inlineFootnotes].map(() => "call"),
    footnotes: [...new Set(calls.map(({ label }) => label.toLowerCase())), ...spans.inlineFootnotes].map(
      () => "footnote",
    ),
    headings: spans.headings.map(({ heading }) => `h${heading.level}`),
    tasks: spans.checkboxes.map(({ status }) => status),
    code: [...spans.code.map(({ code }) => code), ...spans.fences.map(({ content }) => content), ...indented].flatMap(
      (code) => words(code).split(" "),
    ),
  };
}

/** A page has no place for a footnote that nothing calls, a cell without a column, or a link in a picture's text. */
function leavesPartOut({ text, spans }) {
  const calls = spans.footnoteCalls.filter(({ start }) => !isInside(spans.footnotes, start));
  const links = [...spans.links, ...spans.webLinks];
  return (
    spans.footnotes.some(({ label }) => !calls.some((call) => call.label === label)) ||
    new Set(spans.footnotes.map(({ label }) => label)).size < spans.footnotes.length ||
    scanStructure(documentOf(text)).tables.some(({ header, rows }) =>
      rows.some(({ length }) => length > header.length),
    ) ||
    links.some(
      ({ start, textEnd, link }) => link?.kind !== "wikilink" && /^!\[.*[[`]/s.test(text.slice(start, textEnd)),
    )
  );
}

const sorted = (facts) => Object.entries(facts).map(([kind, list]) => [kind, list.filter(Boolean).toSorted()]);

// biome-ignore format: by kind
const DEPARTURES = joined(fc.constantFrom(
  "1. a", "- [ ] b", "- \\[x] c", "   ```sh", "  ```", "```", "make [[N]]", "## H `c`", "", "> [!note] [[N]]", "> $$a", "b$$", "  $$",
  "$$ [[N]]", "<style>", "^[[[N]] `d`]", "[a](`b c`)", "[a]: `b c`", "[[N]](a.md)", "| [[N]] |", "| - |", "^id", "===",
), "\n", 8);

// biome-ignore format: by kind
const LABELS = ["plain", "`Vec`", "$x$", "a #tag", "<b>c</b>", "*d*", "e\\]", "two\nlines"];
const FOOTNOTES = ["1", "inline-1", "INLINE-2", "a$b$", "`c`"];
const anyOf = (...lists) => fc.constantFrom(...lists.flat());

/** Sentences of web links and footnotes, above some of their definitions. */
const REFERENCES = fc
  .tuple(
    anyOf("", "> ", "- ", "## "),
    joined(
      anyOf(
        LABELS.flatMap((label) => [
          `[${label}]`,
          `[${label}][]`,
          `[\`t\`][${label}]`,
          `[${label}](https://web.example/9)`,
        ]),
        FOOTNOTES.map((label) => `[^${label}]`),
        ["^[note]", "^[`code` [plain]]", "^[a]: b", "\n^[a]: b", "^[a](b)", "![plain]", "word", "\n"],
      ),
      " ",
      5,
    ),
    fc.subarray(LABELS.map((label, index) => `[${label}]: https://web.example/${index} "Title"`)),
  )
  .map(([prefix, sentence, definitions]) => {
    const footnotes = FOOTNOTES.filter((label) => sentence.includes(`[^${label}]`)).map((label) => `[^${label}]: text`);
    return [prefix + sentence, ...definitions, ...footnotes].join("\n\n");
  });

test.each([
  ["references", REFERENCES],
  ["documents", documents],
  ["jumbles", jumbles],
  ["departures from CommonMark", DEPARTURES],
])("a page agrees with the scanner on generated %s", (_, arbitrary) =>
  holdsFor(
    arbitrary,
    async (markdown) => {
      const source = textOfPage(sourceOf(markdown)).shown;
      fc.pre(!leavesPartOut(source) && source.spans.comments.length === 0);
      expect(sorted(await onPage(source))).toEqual(sorted(scanned(source)));
    },
    1500,
  ),
);
