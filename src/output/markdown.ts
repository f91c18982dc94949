import { mapLazily } from "../common/collections.ts";
import { type Json, textOf } from "../common/json.ts";
import { tableLines } from "../common/markdown-table.ts";
import type { Grid, Lines } from "./grid.ts";
import { oneLine } from "./safe-text.ts";

const MARKUP = /[\\|`*~[\]$]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|&(?=#?\w+;)|([%=])(?=\1)|(?<=%)%|(?<==)=/gu;
/** A tag or block id may begin after white space or an escape. In `C#` and `x.org/#top` none does. */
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

/** Bases writes a link to the web as a wikilink too, which no reader of Markdown follows. */
function liveLink(wikilink: string): string {
  const [, url, text] = WEB_WIKILINK.exec(wikilink) ?? [];
  return url === undefined ? wikilink.replaceAll("|", "\\|") : webLink(url, text);
}

/** Nothing in a text becomes markup, except that links stay links, for a table that is pasted into a note. */
export function markdownText(value: Json): string {
  const line = oneLine(textOf(value));
  const [, text, url] = WHOLE_WEB_LINK.exec(line) ?? [];
  if (url !== undefined) return webLink(url, text);
  const pieces = line.split(/(\[\[[^[\]<\\`]+\]\])(?!\()/);
  return pieces
    .map((piece, index) => {
      if (index % 2 === 1) return liveLink(piece);
      // A `!` would make an image of a link to the web, which a reader then fetches.
      return WEB_WIKILINK.test(pieces[index + 1] ?? "")
        ? escapeSyntax(piece).replace(/!$/, "\\!")
        : escapeSyntax(piece);
    })
    .join("");
}

const cellsOf = (values: Json[]): string[] => values.map(markdownText);

export const markdownTable = ({ headers, rows }: Grid): Lines => tableLines(cellsOf(headers), mapLazily(rows, cellsOf));
