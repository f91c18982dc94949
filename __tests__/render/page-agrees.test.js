// A page must hold the links, headings, tasks and code that the scanner found, and no others.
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

async function onPage(source) {
  const elements = elementsOf(await viewOf(source.text));
  const named = (pattern) => elements.filter(({ name }) => pattern.test(name));
  return {
    links: named(/^(?:a|img)$/).flatMap(({ attributes: { src = "", href = src } }) =>
      /^at-|\.md$/.test(href) ? href : [],
    ),
    headings: named(/^h\d$/).flatMap(({ name, attributes }) => (attributes.id === "footnote-label" ? [] : name)),
    tasks: elements.flatMap(({ attributes }) => attributes["data-task"] ?? []),
    code: named(/^code$/).flatMap((code) =>
      code.attributes.class?.startsWith("math") ? [] : words(textIn(code)).split(" "),
    ),
  };
}

function scanned({ text, spans }) {
  const indented = spans.indentedCode.map(({ start, end }) => text.slice(start, end));
  return {
    links: spans.links.map(({ start }) => `at-${start}`),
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
    spans.footnotes.length > Math.min(calls.length, 1) ||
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

test.each([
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
