// A note as words for ranking: without its comments, addresses, block ids and HTML tags.
import { COMMENTS, UNSEEN } from "../kernel/codes.ts";
import { foundComments } from "./host/comments.ts";
import { textAt } from "./host/memory.ts";
import { unseen } from "./host/structure.ts";
import { INPUT, kernel } from "./kernel.ts";
import { type Document, scan } from "./scan.ts";

/** Puts the note at `INPUT` with all but the prose of its body blanked out, and gives its end. */
export function loadProse({ bytes, bodyStart, bodyLine, syntax }: Document): number {
  const end = INPUT + bytes.length;
  unseen.length = 0;
  // A scan would blank the code between template tags, whose words count.
  scan({ bytes, bodyStart, bodyLine, syntax: syntax && { ...syntax, templateBlocks: undefined } }, COMMENTS | UNSEEN);
  for (let index = 0; index < unseen.length; index += 2) kernel.blank(unseen[index] ?? 0, unseen[index + 1] ?? 0);
  for (const comment of foundComments()) kernel.blank(comment.start, Math.min(comment.end, end));
  kernel.blankAddresses(INPUT + bodyStart, end);
  return end;
}

/** The whole text. Lines keep their numbers. */
export function proseOf(document: Document): string {
  const end = loadProse(document);
  kernel.blankAddresses(INPUT, INPUT + document.bodyStart);
  return textAt(INPUT, end);
}
