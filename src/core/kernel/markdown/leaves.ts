// Reports the contents of a paragraph, heading or table row after `blocks.ts` has found where it starts and ends.
import { BLANK, byteAt, byteClass, CONTINUATION_BYTE, find, isAt, skipTo, skipWhile, trimEnd, WHITE } from "../bytes";
import {
  CARET,
  CELL,
  CLOSE_BRACKET,
  COMMENTS,
  HEADING,
  HTML,
  INVISIBLE,
  ITEMS,
  LINKS,
  NEWLINE,
  NONE,
  OPEN_BRACKET,
  OUTLINE,
  PARAGRAPH,
  SPANS,
  STRUCTURE,
  TAGS,
} from "../codes";
import * as host from "../host";
import { scanInline } from "./inline";
import { text } from "./inline-text";
import { cellEnd, firstCellStart } from "./table-syntax";
import { wants, wantsIds } from "./triggers";

const BLOCK_ID_CHARACTER = byteClass("0-9A-Za-z-");

/** Returns the end of the task checkbox (`[x]`) at `start`, or `start` if there is none. */
function checkboxEnd(start: i32, end: i32): i32 {
  if (byteAt(start) !== OPEN_BRACKET || byteAt(start + 1) === NEWLINE) return start;
  const close = skipWhile(CONTINUATION_BYTE, start + 2, end);
  const isBox = close < end && byteAt(close) === CLOSE_BRACKET && (close + 1 === end || isAt(WHITE, close + 1));
  return isBox ? close + 1 : start;
}

/**
 * True if anything like `[x]` appears in the range. This is a cheap prefilter, so it does not check for a list item.
 */
export function containsCheckbox(start: i32, end: i32): bool {
  for (let at = skipTo(OPEN_BRACKET, start, end); at < end; at = skipTo(OPEN_BRACKET, at + 1, end))
    if (byteAt(skipWhile(CONTINUATION_BYTE, at + 2, end)) === CLOSE_BRACKET) return true;
  return false;
}

/** True if the line is only a block id (`^id`). Such a line below a table is not a table row. */
export function isBlockId(start: i32, end: i32): bool {
  const idEnd = skipWhile(BLOCK_ID_CHARACTER, start + 1, end);
  return byteAt(start) === CARET && idEnd > start + 1 && idEnd === trimEnd(start, end);
}

function readBlockId(start: i32, end: i32, line: i32): void {
  let id = end;
  while (id > start && isAt(BLOCK_ID_CHARACTER, id - 1)) id--;
  if (id === end || id === start || byteAt(id - 1) !== CARET) return;
  if (id - 1 > start && !isAt(BLANK, id - 2) && byteAt(id - 2) !== CLOSE_BRACKET) return;
  if (wants(INVISIBLE)) host.invisible(id - 1, end);
  else if (wants(SPANS)) host.blockIdSpan(id - 1, end, line);
  else host.blockId(id, end, line);
}

function readText(from: i32, blockKind: i32, opensItem: bool): void {
  const end = text.end;
  if (wants(SPANS)) host.inlineContent(text.start, blockKind);
  if (wants(LINKS | TAGS | HTML | INVISIBLE) || (wants(COMMENTS) && find(from, end, "%%") !== NONE)) scanInline(from);
  if (!wants(OUTLINE | SPANS | INVISIBLE)) return;
  let start = text.start;
  for (let line = text.line; line <= text.lastLine; line++) {
    const lineEnd = skipTo(NEWLINE, start, end);
    const textEnd = trimEnd(start, lineEnd);
    readBlockId(start, textEnd, line);
    if (wants(STRUCTURE)) host.textLine(start, textEnd, line, blockKind === PARAGRAPH, opensItem && line === text.line);
    start = skipWhile(BLANK, lineEnd + 1, end);
  }
}

export function readParagraph(opensItem: bool): void {
  const boxEnd = opensItem ? checkboxEnd(text.start, text.end) : text.start;
  if (wants(STRUCTURE) || wantsIds()) host.paragraph(text.line, text.lastLine);
  if (wants(OUTLINE) && boxEnd > text.start)
    host.task(text.start, boxEnd, skipTo(NEWLINE, boxEnd, text.end), text.line);
  if (wants(ITEMS) && boxEnd > text.start) host.checkbox(text.start + 1, boxEnd - 1);
  readText(boxEnd, PARAGRAPH, opensItem);
}

export function readHeading(level: i32, endLine: i32): void {
  if (wants(OUTLINE)) host.heading(text.start, trimEnd(text.start, text.end), level, text.line, endLine);
  readText(text.start, HEADING, false);
}

export function readRow(start: i32, end: i32, line: i32, isHeader: bool): void {
  if (wants(STRUCTURE)) host.tableRow(line, isHeader);
  for (let at = firstCellStart(start); at < end; ) {
    const close = cellEnd(at, end);
    const first = skipWhile(BLANK, at, close);
    text.set(first, trimEnd(first, close), line);
    if (wants(STRUCTURE)) host.tableCell(first, text.end);
    readText(first, CELL, false);
    at = close + 1;
  }
}
