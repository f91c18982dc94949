import { distinctBy } from "../../common/collections.ts";
import type { MatchedLine } from "../../common/shapes.ts";
import { countOf, escapeRegExp } from "../../common/text.ts";
import type { Found } from "../../languages/search/hits.ts";
import type { Term } from "../../languages/search/syntax.ts";
import { fit } from "../fit.ts";
import type { Lines } from "../grid.ts";
import { oneLine } from "../safe-text.ts";
import type { Screen } from "../screen.ts";

const NUMBER_WIDTH = 6;

export const textMarker = (text: string, matchCase = false): RegExp =>
  new RegExp(escapeRegExp(text).replaceAll("σ", "[σς]").replaceAll(" ", "\\s"), matchCase ? "g" : "gi");

export const pathLine = (path: string, screen: Screen): string =>
  screen.file(path, fit(oneLine(path), screen.width, "end"));

/** Prefixes a line number. `render` receives the remaining width, and returns the text. */
export function numbered(line: number, screen: Screen, render: (room: number) => string): string {
  return `${screen.dim(String(line).padStart(NUMBER_WIDTH - 2))}  ${render(screen.width - Math.max(NUMBER_WIDTH, String(line).length + 2))}`;
}

const markerOf = (term: Term): RegExp =>
  term.type === "text" ? textMarker(term.text, term.matchCase) : new RegExp(term.pattern, `g${term.pattern.flags}`);

/** Returns the patterns that highlight the terms of a search in these lines. */
export function markersFor(found: Found, texts: string[]): RegExp[] {
  const terms = distinctBy(texts.flatMap(found.termsIn), (term) =>
    term.type === "text" && !term.matchCase ? term.text : term,
  );
  return terms.map(markerOf);
}

/** Returns the offset of the first match, or 0. A match inside a URL counts only if there is no other. */
export function firstMatch(text: string, markers: RegExp[]): number {
  const withoutAddresses = text.replace(/(?<![a-z])[a-z]+:\/\/\S+/gi, (address) => "\0".repeat(address.length));
  for (const each of [withoutAddresses, text]) {
    const places = markers.map((marker) => each.search(marker)).filter((at) => at >= 0 && at < text.length);
    if (places.length > 0) return Math.min(...places);
  }
  return 0;
}

/** The part of a line around its first match, with each match marked. */
function snippet(raw: string, markers: RegExp[], room: number, screen: Screen): string {
  const text = oneLine(raw).normalize("NFC");
  const first = firstMatch(text, markers);
  const isInView = fit(text, room) === text || fit(text.slice(0, first), Math.floor(room * 0.6)).length === first;
  const lead = isInView ? text.slice(0, first) : fit(text.slice(0, first), Math.floor(room / 3), "end");
  return marked(fit(lead + text.slice(first), room), markers, screen);
}

/** Splits text so that the pieces at odd indexes are the matches of `markers`, which must have the `g` flag. */
export function splitAtMatches(text: string, markers: RegExp[]): string[] {
  const spans = markers.flatMap((marker) =>
    [...text.matchAll(marker)].map(({ index, 0: match }) => ({ from: index, to: index + match.length })),
  );
  const pieces: string[] = [];
  let done = 0;
  for (const { from, to } of spans.sort((a, b) => a.from - b.from)) {
    if (to <= done) continue;
    pieces.push(text.slice(done, from), text.slice(Math.max(from, done), to));
    done = to;
  }
  return [...pieces, text.slice(done)];
}

/** Highlights every match of `markers`. */
export const marked = (shown: string, markers: RegExp[], screen: Screen): string =>
  splitAtMatches(shown, markers)
    .map((piece, index) => (index % 2 === 1 ? screen.mark(piece) : piece))
    .join("");

/**
 * Lists each file with its first `limit` matching lines. `total` is the full count, if `lines` is already truncated.
 */
export function* matchedLines(
  files: { path: string; lines: MatchedLine[]; total?: number }[],
  markers: RegExp[],
  limit: number,
  screen: Screen,
): Lines {
  for (const [index, { path, lines, total = lines.length }] of files.entries()) {
    if (index > 0) yield "";
    yield pathLine(path, screen);
    for (const { line, text } of lines.slice(0, limit))
      yield numbered(line, screen, (room) => snippet(text, markers, room, screen));
    if (total > limit) yield screen.dim(" ".repeat(NUMBER_WIDTH) + countOf(total - limit, "more line"));
  }
}
