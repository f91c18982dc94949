// Quotes a line of a note, in search results and backlinks.
import { html } from "hono/html";
import { shownText } from "../../core/markdown/shown-text.ts";
import { firstMatch, splitAtMatches } from "../../output/views/lines.ts";
import type { Html } from "./markup.ts";

const MAX_LENGTH = 220;
const LEAD = 70;
/** A longer line is quoted as written, since scanning it would take longer than the search. */
const MAX_SCANNED_LENGTH = 4000;
const BLOCK_MARKS = /^(?:[>\s]|[-*+] |#{1,6} )+/;

/** Shows the part of a line around its first match, without its markup unless the match is in the markup. */
export function excerpt(line: string, markers: RegExp[]): Html {
  const plain = line.length > MAX_SCANNED_LENGTH ? "" : shownText(line.replace(BLOCK_MARKS, ""));
  const hasMatch = (text: string): boolean => markers.some((marker) => text.search(marker) >= 0);
  const text = (plain !== "" && (hasMatch(plain) || !hasMatch(line)) ? plain : line).normalize("NFC");
  const match = text.length > MAX_LENGTH ? firstMatch(text, markers) : 0;
  // Start with a whole word, if one begins before the match.
  const start = match > LEAD ? match - text.slice(match - LEAD, match).replace(/^\S*\s/, "").length : 0;
  const end = start + MAX_LENGTH;
  const shown = `${start > 0 ? "…" : ""}${text.slice(start, end)}${end < text.length ? "…" : ""}`;
  const pieces = splitAtMatches(shown, markers).map((piece, index) =>
    index % 2 === 1 ? html`<mark>${piece}</mark>` : piece,
  );
  return html`<li>${pieces}</li>`;
}
