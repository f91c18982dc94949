import type { MatchedLine } from "../../common/shapes.ts";
import { countOf, escapeRegExp } from "../../common/text.ts";
import { fit } from "../fit.ts";
import type { Lines } from "../grid.ts";
import { oneLine } from "../safe-text.ts";
import type { Screen } from "../screen.ts";

const NUMBER_WIDTH = 6;

export const textMarker = (text: string, matchCase = false): RegExp =>
  new RegExp(escapeRegExp(text).replaceAll("σ", "[σς]"), matchCase ? "g" : "gi");

export const pathLine = (path: string, screen: Screen): string => screen.path(fit(oneLine(path), screen.width, "end"));

/** A numbered line whose text `render` fits to the room that is left. */
export function numbered(line: number, screen: Screen, render: (room: number) => string): string {
  return `${screen.dim(String(line).padStart(NUMBER_WIDTH - 2))}  ${render(screen.width - Math.max(NUMBER_WIDTH, String(line).length + 2))}`;
}

/** The part of a line around its first match, with each match marked. `markers` have the `g` flag. */
function snippet(raw: string, markers: RegExp[], room: number, screen: Screen): string {
  const text = oneLine(raw).normalize("NFC");
  const first =
    Math.min(...markers.map((marker) => text.search(marker)).filter((at) => at >= 0), text.length) % (text.length || 1);
  const isInView = fit(text, room) === text || fit(text.slice(0, first), Math.floor(room * 0.6)).length === first;
  const lead = isInView ? text.slice(0, first) : fit(text.slice(0, first), Math.floor(room / 3), "end");
  const shown = fit(lead + text.slice(first), room);
  const spans = markers.flatMap((marker) =>
    [...shown.matchAll(marker)].map(({ index, 0: match }) => ({ from: index, to: index + match.length })),
  );
  let painted = "";
  let done = 0;
  for (const { from, to } of spans.sort((a, b) => a.from - b.from)) {
    if (to <= done) continue;
    painted += shown.slice(done, from) + screen.mark(shown.slice(Math.max(from, done), to));
    done = to;
  }
  return painted + shown.slice(done);
}

/** Each file, and below it the first `limit` of its lines. */
export function* matchedLines(
  files: { path: string; lines: MatchedLine[] }[],
  markers: RegExp[],
  limit: number,
  screen: Screen,
): Lines {
  for (const [index, { path, lines }] of files.entries()) {
    if (index > 0) yield "";
    yield pathLine(path, screen);
    for (const { line, text } of lines.slice(0, limit))
      yield numbered(line, screen, (room) => snippet(text, markers, room, screen));
    if (lines.length > limit) yield screen.dim(" ".repeat(NUMBER_WIDTH) + countOf(lines.length - limit, "more line"));
  }
}
