import { lineEndAt } from "../../common/edits.ts";
import type { MatchedLine } from "../../common/shapes.ts";
import { isAscii } from "../../common/text.ts";
import type { Note } from "../../core/vault/note.ts";

/** Like `split("\n")`, but lazy, since a note may have millions of lines. */
export function* eachLine(text: string): Generator<string> {
  let start = 0;
  for (let end = text.indexOf("\n"); end >= 0; end = text.indexOf("\n", start)) {
    yield text.slice(start, end);
    start = end + 1;
  }
  yield text.slice(start);
}

/** Returns a function that looks up a line by its number. Successive calls must not use a lower number. */
export function lineCursor(text: string): (line: number) => string {
  let [current, start] = [1, 0];
  return (line) => {
    for (; current < line; current++) start = lineEndAt(text, start) + 1;
    return text.slice(start, lineEndAt(text, start));
  };
}

/**
 * Returns the trimmed lines with these ascending numbers. Lines are located in Latin-1, so only these are decoded as
 * UTF-8.
 */
export function linesOfNote(note: Note, numbers: number[]): MatchedLine[] {
  const bytesAt = lineCursor(note.source().bytes.toString("latin1"));
  return numbers.map((line) => {
    const bytes = bytesAt(line);
    return { line, text: (isAscii(bytes) ? bytes : Buffer.from(bytes, "latin1").toString()).trim() };
  });
}
