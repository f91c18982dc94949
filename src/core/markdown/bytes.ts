import { NEWLINE, NONE } from "../kernel/codes.ts";

/**
 * Builds a lookup table with 1 for each member byte. Ranges such as `a-z` are allowed. A regex would be slower at
 * startup.
 */
export function byteClass(members: string): Uint8Array {
  const table = new Uint8Array(256);
  for (let at = 0; at < members.length; at++) {
    const first = members.charCodeAt(at);
    if (members[at + 1] === "-" && at + 2 < members.length) at += 2;
    table.fill(1, first, members.charCodeAt(at) + 1);
  }
  return table;
}

export const BLANK = byteClass("\t ");
export const WHITE = byteClass("\t\n ");

export const isIn = (table: Uint8Array, byte: number | undefined): boolean => table[byte ?? 0] === 1;

/** Returns the first position from `start` whose byte is not in the class, or `end`. */
export function skipWhile(table: Uint8Array, bytes: Buffer, start: number, end: number): number {
  let at = start;
  while (at < end && table[bytes[at] ?? 0] === 1) at++;
  return at;
}

/** Returns the first position from `start` whose byte is in the class, or `end`. */
export function skipUntil(table: Uint8Array, bytes: Buffer, start: number, end: number): number {
  let at = start;
  while (at < end && table[bytes[at] ?? 0] === 0) at++;
  return at;
}

const indexOfByte = Uint8Array.prototype.indexOf;

/** Calls `Uint8Array`'s `indexOf` directly, avoiding the overhead of Buffer's string and encoding handling. */
export const indexOf = (bytes: Buffer, byte: number, start: number): number => indexOfByte.call(bytes, byte, start);

export function lineEnd(bytes: Buffer, start: number): number {
  if (bytes[start] === NEWLINE) return start;
  const at = indexOf(bytes, NEWLINE, start);
  return at === NONE ? bytes.length : at;
}

export const decode = (bytes: Buffer, start: number, end: number): string => bytes.toString("utf8", start, end);

const ASCII_SPACE = byteClass("\t-\r ");

/** Returns the bytes from `start` with surrounding white space removed, exactly as `String.prototype.trim` would. */
export function trimmed(bytes: Buffer, start: number): Buffer {
  const first = skipWhile(ASCII_SPACE, bytes, start, bytes.length);
  let end = bytes.length;
  while (end > first && isIn(ASCII_SPACE, bytes[end - 1])) end--;
  const mayHaveWideSpace = first < end && ((bytes[first] ?? 0) >= 0x80 || (bytes[end - 1] ?? 0) >= 0x80);
  const hasWideSpace =
    mayHaveWideSpace && /^\s|\s$/.test(decode(bytes, first, first + 3) + decode(bytes, Math.max(first, end - 3), end));
  return hasWideSpace ? Buffer.from(decode(bytes, first, end).trim()) : bytes.subarray(first, end);
}

export const includesByte = (bytes: Buffer, byte: number): boolean => indexOf(bytes, byte, 0) !== NONE;
