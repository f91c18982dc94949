import script from "embedded:page-script";
import style from "embedded:page-style";
import { cached } from "../common/collections.ts";
import type { PageData } from "../common/graph-page-shape.ts";
import { escapeHtml, fold } from "../common/text.ts";
import { communitiesOf } from "../core/graph/measures/landmarks.ts";
import type { Measures } from "../core/graph/measures/measures.ts";
import { type GraphNote, propertiesIn } from "../core/graph/note-network.ts";
import { Note } from "../core/vault/note.ts";
import type { Lines } from "./grid.ts";
import { jsonText } from "./json.ts";
import { oneLine } from "./safe-text.ts";

const titleOf = (note: GraphNote): string => (note instanceof Note ? note.title : note.name);

function pageData(measures: Measures, notes: GraphNote[], unwrittenLeftOut: number): PageData {
  const indexOf = new Map(notes.map((note, index) => [note, index]));
  const properties: string[] = [];
  const byFoldedKey = new Map<string, number>();
  const propertyIndex = (key: string): number => cached(byFoldedKey, fold(key), () => properties.push(key) - 1);
  return {
    notes: notes.map((note) => [
      note.path,
      titleOf(note),
      Number(measures.of(note, "pagerank").toPrecision(3)),
      note instanceof Note,
    ]),
    links: measures.network
      .edgesAmong(notes)
      .map(({ source, target, links }) => [
        indexOf.get(source) ?? 0,
        indexOf.get(target) ?? 0,
        ...propertiesIn(links).map(propertyIndex),
      ]),
    properties,
    communities: communitiesOf(measures).map((each) => each.notes.flatMap((note) => indexOf.get(note) ?? [])),
    unwrittenLeftOut,
  };
}

/**
 * Builds the graph page: one file with its script, style and data, which may load nothing else. The script's source is
 * `src/browser/graph`.
 */
export function htmlPage(name: string, measures: Measures, notes: GraphNote[], unwrittenLeftOut: number): Lines {
  const data = pageData(measures, notes, unwrittenLeftOut);
  return [
    "<!doctype html>",
    '<html lang="en">',
    '<meta charset="utf-8">',
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    `<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'">`,
    `<title>${escapeHtml(oneLine(name))}: link graph</title>`,
    `<style>${style}</style>`,
    '<canvas role="img" aria-label="The notes and their links"></canvas>',
    "<aside>",
    `<h1>${escapeHtml(oneLine(name))}</h1><p id="totals"></p>`,
    '<input type="search" placeholder="Search notes" aria-label="Search notes">',
    '<select aria-label="Show only the links in one property"></select>',
    '<div id="details"></div>',
    "</aside>",
    // Escape `<`, so that the data cannot close its script element.
    `<script id="data" type="application/json">${jsonText(data).replaceAll("<", "\\u003c")}</script>`,
    `<script>${script}</script>`,
    "</html>",
  ];
}
