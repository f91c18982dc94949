import { BACKSLASH, BLANK, byteClass, COLON, DASH, PIPE, skipRun, skipWhile, trimEnd } from "./codes.ts";

const DELIMITER_ROW = byteClass("\t :|-");

/** The cells of a row as start and end positions in turn. Pipes split before any inline syntax is read. */
export function splitCells(bytes: Buffer, start: number, lineEnd: number): number[] {
  const end = trimEnd(bytes, start, lineEnd);
  const cells: number[] = [];
  let cellStart = bytes[start] === PIPE ? start + 1 : start;
  const close = (cellEnd: number): void => {
    const first = skipWhile(BLANK, bytes, cellStart, cellEnd);
    cells.push(first, trimEnd(bytes, first, cellEnd));
    cellStart = cellEnd + 1;
  };
  for (let at = cellStart; at < end; at++) {
    if (bytes[at] === BACKSLASH) at++;
    else if (bytes[at] === PIPE) close(at);
  }
  if (cellStart < end) close(end);
  return cells;
}

/** How many columns a row such as `| :-- | --: |` declares; 0 for any other line. */
export function delimiterColumns(bytes: Buffer, start: number, end: number): number {
  if (skipWhile(DELIMITER_ROW, bytes, start, end) < end) return 0;
  const cells = splitCells(bytes, start, end);
  for (let index = 0; index < cells.length; index += 2) {
    const cellStart = cells[index] ?? 0;
    const cellEnd = cells[index + 1] ?? 0;
    const dashes = bytes[cellStart] === COLON ? cellStart + 1 : cellStart;
    if (dashes >= cellEnd || bytes[dashes] !== DASH) return 0;
    const after = skipRun(bytes, dashes, cellEnd);
    if (after < cellEnd && (bytes[after] !== COLON || after + 1 < cellEnd)) return 0;
  }
  return cells.length / 2;
}
