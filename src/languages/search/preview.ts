import type { MatchedLine } from "../../common/shapes.ts";
import { proseOf } from "../../markdown/prose.ts";
import type { Note } from "../../vault/note.ts";
import type { Found } from "./hits.ts";
import { lineCursor, linesOfNote } from "./lines.ts";

/** A few of a note's matching lines, and how many there are in all. */
export interface Preview {
  lines: MatchedLine[];
  total: number;
}

const inkOf = (text: string): number => text.replace(/\s+/g, "").length;

/**
 * The first lines of prose that match. Next come those that are mostly an address, as a badge is, and last those that
 * match only within an address, a tag of HTML or a comment.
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
    const kind = !found.isWantedIn(prose) ? hidden : inkOf(prose) * 2 < inkOf(textAt(line)) ? besideAddress : inProse;
    if (kind.length < size) kind.push(line);
  }
  const chosen = inProse
    .concat(besideAddress, hidden)
    .slice(0, size)
    .sort((a, b) => a - b);
  return { lines: linesOfNote(note, chosen), total: all.length };
}
