import type { MatchedLine } from "../../common/shapes.ts";
import { proseOf } from "../../core/markdown/prose.ts";
import type { Note } from "../../core/vault/note.ts";
import type { Found } from "./hits.ts";
import { lineCursor, linesOfNote } from "./lines.ts";
import { Passage } from "./passage.ts";

/** A few of a note's matching lines, and the total number of them. */
export interface Preview {
  lines: MatchedLine[];
  total: number;
}

const visibleLength = (text: string): number => text.replace(/\s+/g, "").length;

/**
 * Picks up to `size` matching lines. Prefers prose, then lines that are mostly a URL, then lines whose match is hidden
 * in markup.
 */
export function previewOf(found: Found, note: Note, size: number): Preview {
  const all = found.linesOf(note);
  if (all.length <= size) return { lines: linesOfNote(note, all), total: all.length };
  const [textAt, proseAt] = [lineCursor(note.text()), lineCursor(proseOf(note.source()))];
  const inProse: number[] = [];
  const besideAddress: number[] = [];
  const hidden: number[] = [];
  for (const line of all) {
    if (inProse.length === size) break;
    const prose = proseAt(line);
    if (!found.isWantedIn(prose)) hidden.push(line);
    else if (visibleLength(prose) * 2 < visibleLength(textAt(line))) besideAddress.push(line);
    else inProse.push(line);
  }
  const chosen = inProse.concat(besideAddress, hidden).slice(0, size);
  chosen.sort((a, b) => a - b);
  return { lines: linesOfNote(note, chosen), total: all.length };
}

/** The preview on a terminal is chosen from at most this many of a note's matching lines. */
const CANDIDATES = 40;

/** Like `previewOf`, but first picks the lines that have the most of the query's terms. */
export function screenPreviewOf(found: Found, note: Note, size: number): Preview {
  const { lines, total } = previewOf(found, note, CANDIDATES);
  const plain = new Set(previewOf(found, note, size).lines.map(({ line }) => line));
  const termCount = (text: string): number =>
    found.termsIn(text).filter((term) => new Passage(text).occurrences(term, 1) > 0).length;
  const scored = lines.map((each) => ({
    each,
    score: termCount(each.text) * 2 + Number(plain.has(each.line)),
  }));
  const best = scored.sort((a, b) => b.score - a.score).slice(0, size);
  return { lines: best.map(({ each }) => each).sort((a, b) => a.line - b.line), total };
}
