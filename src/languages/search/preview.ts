import type { MatchedLine } from "../../common/shapes.ts";
import type { Note } from "../../vault/note.ts";
import type { Found } from "./hits.ts";
import { lineCursor, linesOfNote } from "./lines.ts";
import { proseOf } from "./prose.ts";

/** A few of a note's matching lines, and how many there are in all. */
export interface Preview {
  lines: MatchedLine[];
  total: number;
}

/** The first lines that match in their prose, and only then those that match in an address, a tag of HTML or a comment. */
export function previewOf(found: Found, note: Note, size: number): Preview {
  const all = found.linesOf(note);
  if (all.length <= size) return { lines: linesOfNote(note, all), total: all.length };
  const proseAt = lineCursor(proseOf(note.source()));
  const inProse: number[] = [];
  const others: number[] = [];
  for (const line of all) {
    if (inProse.length === size) break;
    if (found.isWantedIn(proseAt(line))) inProse.push(line);
    else if (others.length < size) others.push(line);
  }
  const chosen = inProse
    .concat(others)
    .slice(0, size)
    .sort((a, b) => a - b);
  return { lines: linesOfNote(note, chosen), total: all.length };
}
