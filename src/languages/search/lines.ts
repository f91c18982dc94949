import { lineEndAt } from "../../common/edits.ts";
import type { MatchedLine } from "../../common/shapes.ts";
import { isAscii } from "../../common/text.ts";
import type { Note } from "../../core/vault/note.ts";

/** As `split("\n")`, but one at a time, since a note may have millions. */
export function* eachLine(text: string): Generator<string> {
  let start = 0;
  for (let end = text.indexOf("\n"); end >= 0; end = text.indexOf("\n", start)) {
    yield text.slice(start, end);
    start = end + 1;
  }
  yield text.slice(start);
}

/** Gives the text of a line by its number. The numbers asked for must not go down. */
export function lineCursor(text: string): (line: number) => string {
  let [current, start] = [1, 0];
  return (line) => {
    for (; current < line; current++) start = lineEndAt(text, start) + 1;
    return text.slice(start, lineEndAt(text, start));
  };
}

/** The lines of these ascending numbers, trimmed. Read as Latin-1 a byte is a character, so no other line is decoded. */
export function linesOfNote(note: Note, numbers: number[]): MatchedLine[] {
  const bytesAt = lineCursor(note.source().bytes.toString("latin1"));
  return numbers.map((line) => {
    const bytes = bytesAt(line);
    return { line, text: (isAscii(bytes) ? bytes : Buffer.from(bytes, "latin1").toString()).trim() };
  });
}
