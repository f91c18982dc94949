// Table row parsing. Rows are split at pipes before any inline syntax is parsed. `end` always excludes trailing blanks.
import { BLANK, byteAt, byteClass, skipRun, skipUntil, skipWhile, trimEnd } from "../bytes";
import { BACKSLASH, COLON, DASH, PIPE } from "../codes";

const DELIMITER_ROW = byteClass("\t :|-");
const CELL_STOP = byteClass("\\|");

export function firstCellStart(start: i32): i32 {
  return byteAt(start) === PIPE ? start + 1 : start;
}

/** Returns the position of the pipe that ends the cell, or `end`. */
export function cellEnd(start: i32, end: i32): i32 {
  let at = skipUntil(CELL_STOP, start, end);
  while (at < end && byteAt(at) === BACKSLASH) at = skipUntil(CELL_STOP, at + 2, end);
  return min(at, end);
}

export function countCells(start: i32, end: i32): i32 {
  let count = 0;
  for (let at = firstCellStart(start); at < end; at = cellEnd(at, end) + 1) count++;
  return count;
}

function isDelimiterCell(start: i32, close: i32): bool {
  const first = skipWhile(BLANK, start, close);
  const end = trimEnd(first, close);
  const dashes = byteAt(first) === COLON ? first + 1 : first;
  if (dashes >= end || byteAt(dashes) !== DASH) return false;
  const after = skipRun(dashes, end);
  return after === end || (byteAt(after) === COLON && after + 1 === end);
}

/** Returns the number of columns in a delimiter row such as `| :-- | --: |`, or 0 for any other line. */
export function delimiterColumns(start: i32, end: i32): i32 {
  if (skipWhile(DELIMITER_ROW, start, end) < end) return 0;
  for (let at = firstCellStart(start); at < end; at = cellEnd(at, end) + 1)
    if (!isDelimiterCell(at, cellEnd(at, end))) return 0;
  return countCells(start, end);
}
