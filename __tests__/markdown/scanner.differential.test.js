import spec from "commonmark-spec";
import { expect, test } from "vitest";
import { documentOf, mayHoldTask, scanLinks, scanOutline, scanStructure, scanTags } from "../../src/markdown/scan.ts";
import { documents, jumbles } from "../support/documents.js";
import { briefLink, reference } from "../support/micromark-reference.js";
import { holdsFor } from "../support/properties.js";

function scanned(markdown) {
  const { tags, links, headings, tasks, tables } = scanStructure(documentOf(markdown));
  return {
    tags,
    links: links.map(briefLink),
    headings: headings.map(({ level, line }) => ({ level, line })),
    tasks: tasks.map(({ status, line }) => ({ status, line })),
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
  const differing = texts.filter((text) => JSON.stringify(scanned(text)) !== JSON.stringify(reference(text)));
  expect(texts.length).toBeGreaterThan(3000);
  expect(differing).toEqual([]);
});

test("generated documents", () =>
  holdsFor(documents, (markdown) => expect(scanned(markdown)).toEqual(reference(markdown)), 3000));

test("the scans that skip blocks find what the full scan does", () =>
  holdsFor(
    jumbles,
    (markdown) => {
      const document = documentOf(markdown);
      const { tags, links, headings, tasks, blockIds } = scanStructure(document);
      expect(scanTags(document)).toEqual(tags);
      expect(scanLinks(document)).toEqual(links);
      expect(scanOutline(document)).toEqual({ headings, tasks, blockIds });
      if (tasks.length > 0) expect(mayHoldTask(document)).toBe(true);
    },
    5000,
  ));
