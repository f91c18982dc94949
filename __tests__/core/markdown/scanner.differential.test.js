import spec from "commonmark-spec";
import { expect, test } from "vitest";
import {
  documentOf,
  mayContainTask,
  scanItems,
  scanLinks,
  scanOutline,
  scanReview,
  scanStructure,
  scanTags,
} from "../../../src/core/markdown/scan.ts";
import { scanSpans } from "../../../src/core/markdown/spans.ts";
import { documents, jumbles } from "../../support/documents.js";
import { briefLink, endsBlockElsewhere, reference, referenceSpans } from "../../support/micromark-reference.js";
import { holdsFor } from "../../support/properties.js";

function scanned(markdown) {
  const { tags, links, headings, tasks, items, tables } = scanStructure(documentOf(markdown));
  return {
    tags,
    links: links.map(briefLink),
    headings: headings.map(({ level, line }) => ({ level, line })),
    tasks: tasks.map(({ status, line }) => ({ status, line })),
    items: items.map(({ textColumn, ...item }) => item),
    tables: tables.map(({ line, header, rows }) => ({
      line,
      rows: [header, ...rows.map((cells) => (cells.length > 0 ? cells : [""]))],
    })),
  };
}

const PLANT = " #tag [[link]] ";

/** The example as it is, and with the plant at each space and each line end in turn. */
function plantings(example) {
  const text = example.replaceAll("→", "\t");
  const places = [...text.matchAll(/ +|\n/g)].map(({ index }) => index);
  return [text, ...places.map((at) => text.slice(0, at) + PLANT + text.slice(at))];
}

test("the CommonMark examples, with tags and links planted in them", () => {
  const texts = spec.tests.flatMap(({ markdown }) => plantings(markdown));
  const differing = texts.filter(
    (text) => JSON.stringify(scanned(text)) !== JSON.stringify(reference(text)) && !endsBlockElsewhere(text),
  );
  expect(texts.length).toBeGreaterThan(3000);
  expect(differing).toEqual([]);
});

const comparable = documents.filter((markdown) => !endsBlockElsewhere(markdown));

test("generated documents", () =>
  holdsFor(comparable, (markdown) => expect(scanned(markdown)).toEqual(reference(markdown)), 3000));

test("spans stand where micromark has them", () =>
  holdsFor(
    comparable,
    (markdown) => {
      const { links, code, fences, tags } = scanSpans(documentOf(markdown));
      const expected = referenceSpans(markdown);
      const rangeOf = ({ start, end }) => [start, end];
      // micromark also has the links to the web.
      expect(expected.links).toEqual(expect.arrayContaining(links.map(rangeOf)));
      expect(code.map(rangeOf)).toEqual(expected.code);
      expect(
        fences.map(({ start, content }) => ({
          start,
          content: content.split("\n").flatMap((line) => line.trim() || []),
        })),
      ).toEqual(expected.fences);
      for (const { start, end, name } of tags) expect(markdown.slice(start, end)).toBe(`#${name}`);
    },
    1500,
  ));

test("the scans that skip blocks find what the full scan does", () =>
  holdsFor(
    jumbles,
    (markdown) => {
      const document = documentOf(markdown);
      const { tags, links, headings, tasks, blockIds, ids, items } = scanStructure(document);
      expect(scanTags(document)).toEqual(tags);
      expect(scanLinks(document)).toEqual(links);
      expect(scanOutline(document)).toEqual({ headings, tasks, blockIds, ids });
      expect(scanItems(document)).toEqual(items);
      const spans = scanSpans(document);
      expect(scanReview(document).links).toEqual(spans.links.map(({ link }) => link));
      expect(spans.links.map(({ link: { inComment, ...link } }) => link)).toEqual(links);
      expect(spans.tags).toMatchObject(tags);
      expect(spans.blockIds).toMatchObject(blockIds);
      if (tasks.length > 0) expect(mayContainTask(document)).toBe(true);
    },
    5000,
  ));
