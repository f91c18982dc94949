// Splits a document into CommonMark's leaf blocks, in one pass over its lines.
import { BLANK, byteAt, byteClass, find, isAt, skipRun, skipTo, skipWhile, startsWith, trimEnd } from "../bytes";
import {
  ADMONITIONS,
  BACKTICK,
  DASH,
  DOLLAR,
  EQUALS,
  FENCES,
  HASH,
  ITEMS,
  LESS,
  MDX,
  NEWLINE,
  NONE,
  PARAGRAPH,
  SPACE,
  SPANS,
  STRUCTURE,
  TILDE,
} from "../codes";
import * as host from "../host";
import { Closer } from "./closers";
import { closeCommentIn, resetCommentMarks } from "./comment-marks";
import { Container, containers } from "./containers";
import { fence } from "./fence";
import { readHtmlBlock } from "./html-block";
import { closesHtmlBlock, enterNote, htmlBlockCloser } from "./html-syntax";
import { text } from "./inline-text";
import { isBlockId, readHeading, readParagraph, readRow } from "./leaves";
import { readDefinition } from "./link-syntax";
import { listItems } from "./list-items";
import { startsModuleCode } from "./site-syntax";
import { countCells, delimiterColumns } from "./table-syntax";
import { beginScan, hasTrigger, wants } from "./triggers";

enum Leaf {
  None,
  Paragraph,
  Table,
  Fence,
  Math,
  Html,
}

const MAY_START_BLOCK = byteClass("#$*:<=_`|~-");
const MAY_START_ANYTHING = byteClass("\t #$*+0-9:<=>[_`|~-");
const MAX_HEADING_LEVEL = 6;

let line = 0;
let leaf: Leaf = Leaf.None;
let leafLine = 0;
let leafStart = 0;
let opensItem: bool = false;
/** True if the paragraph's last line was indented like code, which means it cannot be a table header. */
let lastLineIndented: bool = false;
/** How far the current paragraph has been searched for `$$`, and whether a formula is open at that point. */
let mathCheckedTo = 0;
let mathIsOpen = false;
let htmlCloser: Closer = Closer.None;
let htmlEnd = 0;

/**
 * Scans a note and reports its contents to the callbacks in `host.ts`. `wanted` is a set of flags from `codes.ts`, such
 * as `LINKS | TAGS`. The input must have LF line endings, and parts of it are overwritten.
 */
export function scan(start: i32, end: i32, firstLine: i32, wanted: i32): void {
  beginScan(wanted, end);
  reset(firstLine, end);
  const hasPlainLines = !wants(ADMONITIONS | MDX);
  let emptyLines = 0;
  for (let at = start; at < end && (leaf === Leaf.Paragraph || wants(FENCES) || hasTrigger(at, end)); line++) {
    const lineEnd = skipTo(NEWLINE, at, end);
    emptyLines = lineEnd === at ? emptyLines + 1 : 0;
    // The first of several empty lines closes any open block. The rest can be skipped, unless they are part of fenced
    // code.
    const matters = emptyLines < 2 || leaf === Leaf.Fence;
    if (matters && !(containers.isEmpty && hasPlainLines && readPlainLine(at, lineEnd))) {
      containers.enterLine(at, lineEnd);
      if (!continueVerbatim(containers.first, lineEnd)) readLine(lineEnd);
      if (!containers.isBlank) listItems.fillLine(line, lineEnd);
    }
    at = lineEnd + 1;
  }
  const awaitsCloser =
    leaf === Leaf.Fence || leaf === Leaf.Math || (leaf === Leaf.Html && htmlCloser === Closer.Comment);
  if (wants(FENCES) && awaitsCloser) host.unclosed(leafStart, leafLine);
  closeLeaf(line - 1);
  if (wants(ITEMS)) listItems.closeFrom(0);
}

function reset(firstLine: i32, end: i32): void {
  containers.clear();
  listItems.clear();
  fence.enterNote(end);
  enterNote(end);
  resetCommentMarks();
  leaf = Leaf.None;
  line = firstLine;
}

/**
 * Fast path for empty lines and plain text outside any list or blockquote. Returns false if the line needs full
 * parsing.
 */
function readPlainLine(start: i32, end: i32): bool {
  if (leaf !== Leaf.None && leaf !== Leaf.Paragraph) return false;
  if (start === end) closeLeaf(line - 1);
  else if (isAt(MAY_START_ANYTHING, start)) return false;
  else if (leaf === Leaf.None) startParagraph(start, end, false);
  else {
    text.addLine(start, end);
    lastLineIndented = false;
  }
  return true;
}

function continueVerbatim(first: i32, end: i32): bool {
  if (!containers.allMatched && !((leaf === Leaf.Fence || leaf === Leaf.Math) && fence.continuesPastItem()))
    return false;
  if (leaf === Leaf.Fence) {
    fence.end = end;
    fence.isClosed = fence.isClosedAt(first, end);
    if (fence.isClosed) closeLeaf(line);
    else if (wants(FENCES)) fence.reportLine();
  } else if (leaf === Leaf.Math) {
    // Obsidian closes a math block at any `$$`, as in `\end{align}$$`, not only at a `$$` on its own line.
    const close = find(first, end, "$$");
    fence.end = close === NONE ? end : close + 2;
    if (close === NONE) return true;
    closeLeaf(line);
    const rest = skipWhile(BLANK, close + 2, end);
    // Text after the formula stays in the same blockquotes and list items, even if this line lacks their markers.
    containers.matchAll();
    if (rest < end) startParagraph(rest, end, false);
  } else if (leaf === Leaf.Html) {
    if (first === end && htmlCloser === Closer.BlankLine) closeLeaf(line - 1);
    else {
      // Blank out the line's prefix, so that a blockquote's `>` is not mistaken for the end of a tag.
      memory.fill(containers.lineStart, <u8>SPACE, first - containers.lineStart);
      readHtmlLine(first, end);
    }
  } else return false;
  return true;
}

function readHtmlLine(first: i32, end: i32): void {
  htmlEnd = end;
  closeCommentIn(first, end, line);
  if (closesHtmlBlock(first, end, htmlCloser)) closeLeaf(line);
}

function readLine(end: i32): void {
  while (true) {
    const container = containers.takeOpeningMark(leaf === Leaf.Paragraph && containers.allMatched);
    if (container === NONE) break;
    closeLeaf(line - 1);
    if (wants(ITEMS)) listItems.openContainer(line);
    containers.push(container);
  }
  const first = containers.first;
  const isIndented = containers.isIndented;
  if (first === end) open(Leaf.None);
  else if (!isIndented && isAt(MAY_START_BLOCK, first) && startBlock(first, end)) return;
  else if (leaf === Leaf.Paragraph) {
    text.addLine(first, end);
    lastLineIndented = isIndented;
  } else if (wants(MDX) && startScript(first, end)) return;
  else if (isIndented) {
    open(Leaf.None);
    closeCommentIn(first, end, line);
    if (wants(STRUCTURE)) host.verbatim(line, line, end, end);
    if (wants(SPANS)) host.indentedCodeSpan(first, end, line);
  } else if (leaf === Leaf.Table && containers.allMatched && !isBlockId(first, end)) {
    if (hasTrigger(first, end)) readRow(first, trimEnd(first, end), line, false);
  } else {
    startParagraph(first, end, containers.opened === Container.Item);
    if (wants(SPANS) && containers.opened === Container.Quote && startsWith(first, end, "[!"))
      host.calloutSpan(first, end, line);
  }
}

function startParagraph(first: i32, end: i32, isFirstOfItem: bool): void {
  open(Leaf.Paragraph);
  text.set(first, end, line);
  opensItem = isFirstOfItem;
  lastLineIndented = false;
  mathCheckedTo = first;
  mathIsOpen = false;
}

function startBlock(first: i32, end: i32): bool {
  const byte = byteAt(first);
  if (byte === HASH) return hashHeading(first, end);
  if (byte === BACKTICK || byte === TILDE) return startFence(first, end);
  if (byte === DOLLAR) return startMath(first, end);
  if (byte === LESS) return startHtml(first, end);
  const followsParagraph = leaf === Leaf.Paragraph && containers.allMatched;
  const mayUnderline = followsParagraph && (byte === EQUALS || byte === DASH);
  if (mayUnderline && skipWhile(BLANK, skipRun(first, end), end) === end && finishParagraph()) {
    readHeading(byte === EQUALS ? 1 : 2, line);
    return true;
  }
  if (containers.isThematicBreak()) {
    open(Leaf.None);
    return true;
  }
  return followsParagraph && leaf === Leaf.Paragraph && startTable(first, trimEnd(first, end));
}

function hashHeading(first: i32, end: i32): bool {
  const marksEnd = skipRun(first, end);
  if (marksEnd - first > MAX_HEADING_LEVEL || (marksEnd < end && !isAt(BLANK, marksEnd))) return false;
  open(Leaf.None);
  if (!hasTrigger(first, end)) return true;
  const start = skipWhile(BLANK, marksEnd, end);
  const textEnd = trimEnd(start, end);
  let closing = textEnd;
  while (closing > start && byteAt(closing - 1) === HASH) closing--;
  text.set(start, isAt(BLANK, closing - 1) ? trimEnd(start, closing) : textEnd, line);
  readHeading(marksEnd - first, line);
  return true;
}

function startFence(first: i32, end: i32): bool {
  const runEnd = skipRun(first, end);
  if (runEnd - first < 3 || (byteAt(first) === BACKTICK && skipTo(BACKTICK, runEnd, end) < end)) return false;
  open(Leaf.Fence);
  fence.open(first, runEnd, end);
  return true;
}

function startMath(first: i32, end: i32): bool {
  if (byteAt(first + 1) !== DOLLAR || skipTo(DOLLAR, first + 2, end) < end) return false;
  if (leaf === Leaf.Paragraph && paragraphHasOpenMath()) return false;
  open(Leaf.Math);
  fence.open(first, first + 2, end);
  return true;
}

/**
 * True if the paragraph has an unclosed `$$`. A following `$$` line then closes that formula instead of opening a
 * block.
 */
function paragraphHasOpenMath(): bool {
  for (let at = find(mathCheckedTo, text.end, "$$"); at !== NONE; at = find(at + 2, text.end, "$$"))
    mathIsOpen = !mathIsOpen;
  mathCheckedTo = text.end;
  return mathIsOpen;
}

function startHtml(first: i32, end: i32): bool {
  return openUntil(htmlBlockCloser(first, end, leaf === Leaf.Paragraph), first, end);
}

/** Opens a block for an MDX import, export or comment. Like an HTML block, its content is not parsed as Markdown. */
function startScript(first: i32, end: i32): bool {
  if (startsWith(first, end, "{/*")) return openUntil(Closer.ScriptComment, first, end);
  const isAtMargin = containers.matched === 0 && containers.indent === 0;
  return isAtMargin && startsModuleCode(first, end) && openUntil(Closer.BlankLine, first, end);
}

function openUntil(closer: Closer, first: i32, end: i32): bool {
  if (closer === Closer.None) return false;
  open(Leaf.Html);
  htmlCloser = closer;
  readHtmlLine(first, end);
  return true;
}

function startTable(first: i32, end: i32): bool {
  const columns = lastLineIndented || skipRun(first, end) === end ? 0 : delimiterColumns(first, end);
  if (columns === 0) return false;
  const header = text.lastLineStart;
  const headerEnd = trimEnd(header, text.end);
  if (countCells(header, headerEnd) !== columns) return false;
  if (text.lastLine > text.line) text.dropLastLine();
  else leaf = Leaf.None;
  open(Leaf.Table);
  readRow(header, headerEnd, line - 1, true);
  return true;
}

function open(next: Leaf): void {
  closeLeaf(line - 1);
  if (wants(ITEMS)) {
    listItems.closeUnmatched();
    if (next !== Leaf.None || !containers.isBlank) listItems.endList();
  }
  containers.closeUnmatched();
  leaf = next;
  leafStart = containers.first;
  leafLine = line;
}

function closeLeaf(endLine: i32): void {
  if (leaf === Leaf.Paragraph) {
    if (hasTrigger(text.start, text.end) && finishParagraph()) readParagraph(opensItem);
  } else if (leaf !== Leaf.None && leaf !== Leaf.Table) reportVerbatim(endLine);
  leaf = Leaf.None;
}

function reportVerbatim(endLine: i32): void {
  const infoEnd = leaf === Leaf.Fence ? fence.firstLineEnd : fence.runEnd;
  if (wants(STRUCTURE)) host.verbatim(leafLine, endLine, fence.runEnd, infoEnd);
  if (wants(FENCES) && leaf === Leaf.Fence)
    host.fence(fence.start, fence.end, fence.runEnd, leafLine, endLine, fence.isClosed);
  if (wants(SPANS) && leaf === Leaf.Math) {
    host.inlineContent(fence.start, PARAGRAPH);
    host.mathSpan(fence.start, fence.end, leafLine, true);
  }
  if (leaf === Leaf.Html) readHtmlBlock(leafStart, htmlEnd, leafLine, endLine);
}

/** Consumes link reference definitions at the start of the paragraph. Returns true if any text remains. */
function finishParagraph(): bool {
  leaf = Leaf.None;
  for (let next = readDefinition(text.start, text.end); next !== NONE; next = readDefinition(next, text.end)) {
    opensItem = false;
    text.dropBefore(next);
  }
  return text.start < text.end;
}
