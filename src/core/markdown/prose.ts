// Extracts a note's prose for search ranking by blanking out comments, URLs, block ids and HTML tags.
import { COMMENTS, INVISIBLE } from "../kernel/codes.ts";
import { foundComments } from "./host/comments.ts";
import { textAt } from "./host/memory.ts";
import { invisible } from "./host/structure.ts";
import { INPUT, kernel } from "./kernel.ts";
import { type Document, scan } from "./scan.ts";

/** Loads the note at `INPUT`, blanks everything in its body except prose, and returns the end address. */
export function loadProse({ bytes, bodyStart, bodyLine, syntax }: Document): number {
  const end = INPUT + bytes.length;
  invisible.length = 0;
  // Disable `templateBlocks`, because words in code between template tags should still count for ranking.
  scan(
    { bytes, bodyStart, bodyLine, syntax: syntax?.templateBlocks ? { ...syntax, templateBlocks: undefined } : syntax },
    COMMENTS | INVISIBLE,
  );
  for (let index = 0; index < invisible.length; index += 2)
    kernel.blank(invisible[index] ?? 0, invisible[index + 1] ?? 0);
  for (const comment of foundComments()) kernel.blank(comment.start, Math.min(comment.end, end));
  kernel.blankAddresses(INPUT + bodyStart, end);
  return end;
}

/** Returns the note's full text with non-prose blanked out. Line numbers are preserved. */
export function proseOf(document: Document): string {
  const end = loadProse(document);
  kernel.blankAddresses(INPUT, INPUT + document.bodyStart);
  return textAt(INPUT, end);
}
