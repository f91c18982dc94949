import script from "embedded:page-script";
import style from "embedded:page-style";
import { escapeHtml } from "../common/text.ts";
import type { Measures } from "../core/graph/measures/measures.ts";
import type { GraphNote } from "../core/graph/note-network.ts";
import { graphMarkup, pageData } from "./graph-markup.ts";
import type { Lines } from "./grid.ts";
import { oneLine } from "./safe-text.ts";

/**
 * Builds the graph page: one HTML file with its script, style and data inline, and a security policy that blocks all
 * requests. The script's source is in `src/browser/graph`.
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
    `<style>body { margin: 0; overflow: hidden; background: var(--paper) }\n${style}</style>`,
    graphMarkup(name, data),
    `<script>${script}</script>`,
    "</html>",
  ];
}
