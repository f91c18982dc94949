import type { MatchedLine } from "../../common/shapes.ts";
import { proseOf } from "../../core/markdown/prose.ts";
import type { Note } from "../../core/vault/note.ts";
import type { Found } from "./hits.ts";
import { lineCursor, linesOfNote } from "./lines.ts";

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
