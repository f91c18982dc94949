import script from "embedded:page-script";
import style from "embedded:page-style";
import type { GraphData } from "../common/shapes.ts";
import { escapeHtml } from "../common/text.ts";
import type { Lines } from "./grid.ts";
import { jsonText } from "./json.ts";
import { oneLine } from "./safe-text.ts";

/** One page that holds its script, style and data, and is forbidden to load anything. `src/graph-page` is its source. */
export function htmlPage(name: string, { nodes, edges }: GraphData, titles: string[]): Lines {
  const indexOf = new Map(nodes.map(({ path }, index) => [path, index]));
  const data = {
    notes: nodes.map(({ path }, index) => [path, titles[index] ?? path]),
    links: edges.map(({ source, target }) => [indexOf.get(source) ?? 0, indexOf.get(target) ?? 0]),
  };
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
    '<div id="details"></div>',
    "</aside>",
    // With no `<` in it, the data cannot end its element.
    `<script id="data" type="application/json">${jsonText(data).replaceAll("<", "\\u003c")}</script>`,
    `<script>${script}</script>`,
    "</html>",
  ];
}
