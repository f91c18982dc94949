// The markup and data that the script in `browser/graph/` draws, for `graph --format html` and for the web view.
import { cached } from "../common/collections.ts";
import type { PageData } from "../common/graph-page-shape.ts";
import { escapeHtml, fold } from "../common/text.ts";
import { communitiesOf } from "../core/graph/measures/landmarks.ts";
import type { Measures } from "../core/graph/measures/measures.ts";
import { type GraphNote, propertiesIn } from "../core/graph/note-network.ts";
import { Note } from "../core/vault/note.ts";
import { jsonText } from "./json.ts";
import { oneLine } from "./safe-text.ts";

const titleOf = (note: GraphNote): string => (note instanceof Note ? note.title : note.name);

export function pageData(measures: Measures, notes: GraphNote[], unwrittenLeftOut: number): PageData {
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
 * Returns the graph's HTML. If `notesAddress` is set, clicking a note opens the URL made of that prefix and the note's
 * path.
 */
export function graphMarkup(heading: string, data: PageData, notesAddress = ""): string {
  return [
    `<div class="link-graph" data-graph="${escapeHtml(notesAddress)}">`,
    '<canvas role="img" aria-label="The notes and their links"></canvas>',
    "<aside>",
    `<h1>${escapeHtml(oneLine(heading))}</h1><p id="totals"></p>`,
    '<input type="search" placeholder="Search notes" aria-label="Search notes">',
    '<select aria-label="Show only the links in one property"></select>',
    '<div id="details"></div>',
    "</aside>",
    "</div>",
    // Escape `<`, so that the data cannot close its script element.
    `<script id="data" type="application/json">${jsonText(data).replaceAll("<", "\\u003c")}</script>`,
  ].join("\n");
}
