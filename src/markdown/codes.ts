/** The scanner reads UTF-8 bytes. All of Markdown's syntax is ASCII, so it decodes only what it keeps. */
export const TAB = 9;
export const NEWLINE = 10;
export const RETURN = 13;
export const SPACE = 32;
export const BANG = 33;
export const QUOTE = 34;
export const HASH = 35;
export const DOLLAR = 36;
export const PERCENT = 37;
export const AMPERSAND = 38;
export const APOSTROPHE = 39;
export const OPEN_PAREN = 40;
export const CLOSE_PAREN = 41;
export const STAR = 42;
export const PLUS = 43;
export const DASH = 45;
export const DOT = 46;
export const SLASH = 47;
export const COLON = 58;
export const LESS = 60;
export const EQUALS = 61;
export const GREATER = 62;
export const QUESTION = 63;
export const OPEN_BRACKET = 91;
export const BACKSLASH = 92;
export const CLOSE_BRACKET = 93;
export const CARET = 94;
export const UNDERSCORE = 95;
export const BACKTICK = 96;
export const PIPE = 124;
export const TILDE = 126;

/** What a function that looks for a position returns when there is none. */
export const NONE = -1;

/** A lookup table with 1 for each of the bytes, where `a-z` is a range. A pattern would take longer to start up. */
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
export const LETTER = byteClass("A-Za-z");
export const DIGIT = byteClass("0-9");
export const ALPHANUMERIC = byteClass("0-9A-Za-z");
export const CONTINUATION_BYTE = byteClass("\x80-\xbf");
export const PUNCTUATION = byteClass("!-/:-@[-`{-~");

export const isIn = (table: Uint8Array, byte: number | undefined): boolean => table[byte ?? 0] === 1;

/** The first position from `start` whose byte is not in the class, or `end`. */
export function skipWhile(table: Uint8Array, bytes: Buffer, start: number, end: number): number {
  let at = start;
  while (at < end && table[bytes[at] ?? 0] === 1) at++;
  return at;
}

/** The first position from `start` whose byte is in the class, or `end`. */
export function skipUntil(table: Uint8Array, bytes: Buffer, start: number, end: number): number {
  let at = start;
  while (at < end && table[bytes[at] ?? 0] === 0) at++;
  return at;
}

/** The end of the run of one byte that begins at `start`. */
export function skipRun(bytes: Buffer, start: number, end: number): number {
  const byte = bytes[start];
  let at = start;
  while (at < end && bytes[at] === byte) at++;
  return at;
}

/** Where the range ends without its trailing spaces and tabs. */
export function trimEnd(bytes: Buffer, start: number, end: number): number {
  let at = end;
  while (at > start && isIn(BLANK, bytes[at - 1])) at--;
  return at;
}

export function startsWith(bytes: Buffer, start: number, end: number, ascii: string): boolean {
  if (start + ascii.length > end) return false;
  for (let index = 0; index < ascii.length; index++) if (bytes[start + index] !== ascii.charCodeAt(index)) return false;
  return true;
}

/** Unlike `indexOf`, this stops at `end`, which keeps a search in one line or block linear. */
export function find(bytes: Buffer, start: number, end: number, ascii: string): number {
  const first = ascii.charCodeAt(0);
  for (let at = start; at < end; at++) if (bytes[at] === first && startsWith(bytes, at, end, ascii)) return at;
  return NONE;
}

const indexOfByte = Uint8Array.prototype.indexOf;

/** The typed array's `indexOf`, without Buffer's handling of texts and encodings. */
export const indexOf = (bytes: Buffer, byte: number, start: number): number => indexOfByte.call(bytes, byte, start);

export function lineEnd(bytes: Buffer, start: number): number {
  if (bytes[start] === NEWLINE) return start;
  const at = indexOf(bytes, NEWLINE, start);
  return at === NONE ? bytes.length : at;
}

export const decode = (bytes: Buffer, start: number, end: number): string => bytes.toString("utf8", start, end);

const ASCII_SPACE = byteClass("\t-\r ");

/** The bytes from `start` as `trim` would leave their text. */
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
