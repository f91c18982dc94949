import { mapLazily } from "../common/collections.ts";
import { type Json, textOf } from "../common/json.ts";
import { tableLines } from "../common/markdown-table.ts";
import type { Grid, Lines } from "./grid.ts";
import { oneLine } from "./safe-text.ts";

const MARKUP = /[\\|`*~[\]$]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|&(?=#?\w+;)|([%=])(?=\1)|(?<=%)%|(?<==)=/gu;
/**
 * Matches the `#` of a tag or the `^` of a block id, after white space or an escape. `C#` and `x.org/#top` do not
 * match.
 */
const TAG_OR_ID = /(?<=^|\s|\\.)(?:#+|\^)/g;

const escapeSyntax = (text: string): string =>
  text
    .replace(MARKUP, "\\$&")
    .replace(TAG_OR_ID, (marks) => marks.replace(/./g, "\\$&"))
    .replaceAll("<", "&lt;");

const WEB_WIKILINK = /^\[\[((?:https?:\/\/|mailto:)[^|]+)(?:\|(.*))?\]\]$/i;
const WHOLE_WEB_LINK = /^\[([^[\]]*)\]\(((?:https?:\/\/|mailto:)(?:[^\s()]|\([^\s()]*\))+)\)$/i;

function webLink(url: string, text: string | undefined): string {
  const address = url.replace(/[\s()|<>\\`]/g, (mark) =>
    mark === "(" ? "%28" : mark === ")" ? "%29" : encodeURIComponent(mark),
  );
  return text ? `[${escapeSyntax(text)}](${address})` : `<${address}>`;
}

/**
 * Keeps a wikilink working in a table cell. vori formats a base's web links as `[[https://…]]`, and those become
 * Markdown links.
 */
function liveLink(wikilink: string): string {
  const [, url, text] = WEB_WIKILINK.exec(wikilink) ?? [];
  return url === undefined ? wikilink.replaceAll("|", "\\|") : webLink(url, text);
}

/** Escapes a value for a Markdown table. Links stay links, so that the table can be pasted into a note. */
export function markdownText(value: Json): string {
  const line = oneLine(textOf(value));
  const [, text, url] = WHOLE_WEB_LINK.exec(line) ?? [];
  if (url !== undefined) return webLink(url, text);
  const pieces = line.split(/(\[\[[^[\]<\\`]+\]\])(?!\()/);
  return pieces
    .map((piece, index) => {
      if (index % 2 === 1) return liveLink(piece);
      // Escape a `!` before a web link, or it would become an image that the viewer fetches.
      return WEB_WIKILINK.test(pieces[index + 1] ?? "")
        ? escapeSyntax(piece).replace(/!$/, "\\!")
        : escapeSyntax(piece);
    })
    .join("");
}

const cellsOf = (values: Json[]): string[] => values.map(markdownText);

export const markdownTable = ({ headers, rows }: Grid): Lines => tableLines(cellsOf(headers), mapLazily(rows, cellsOf));
