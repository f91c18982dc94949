import { isUtf8 } from "node:buffer";
import { NEWLINE, RETURN } from "../kernel/codes.ts";
import { includesByte } from "../markdown/bytes.ts";
import { INPUT, kernel, loadBytes } from "../markdown/kernel.ts";

export interface Decoded {
  /** The content as UTF-8 with LF line endings and no byte-order mark, whatever the original encoding. */
  bytes: Buffer;
  problem?: { rule: "encoding" | "obsidian-compat"; line: number; cause: string };
}

/**
 * The Windows-1252 characters for bytes 0x80 to 0x9F, the only range that differs from Latin-1. Node 20's `TextDecoder`
 * gets these wrong.
 */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

/** Windows-1252 letters that can form valid UTF-8 by accident with the punctuation after them, as in `ß“` and `é »`. */
const COMMON_LETTERS = Buffer.from("ßéèàáÄÖÜÉ", "latin1");

/** Returns the length of the valid multi-byte UTF-8 sequence at `at`, or 0 if there is none. */
function sequenceLength(bytes: Buffer, at: number): number {
  const lead = bytes[at] ?? 0;
  const length = lead < 0xc2 || lead > 0xf4 ? 0 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  for (let index = 1; index < length; index++) if (((bytes[at + index] ?? 0) & 0xc0) !== 0x80) return 0;
  const second = bytes[at + 1] ?? 0;
  const isOverlong = (lead === 0xe0 && second < 0xa0) || (lead === 0xf0 && second < 0x90);
  const isNoCharacter = (lead === 0xed && second > 0x9f) || (lead === 0xf4 && second > 0x8f);
  return isOverlong || isNoCharacter ? 0 : length;
}

/**
 * Converts invalid UTF-8 by decoding it as Windows-1252. If the text is mostly UTF-8, only the invalid bytes are
 * converted.
 */
export function repairUtf8(bytes: Buffer): { bytes: Buffer; firstStray: number; isMostlyUtf8: boolean } {
  let sequences = 0;
  let sureSequences = 0;
  let strays = 0;
  let firstStray = 0;
  for (let at = 0; at < bytes.length; at++) {
    if ((bytes[at] ?? 0) < 0x80) continue;
    const length = sequenceLength(bytes, at);
    if (length > 0) {
      sequences++;
      if (!COMMON_LETTERS.includes(bytes[at] ?? 0)) sureSequences++;
      at += length - 1;
    } else if (strays++ === 0) firstStray = at;
  }
  const isMostlyUtf8 = sureSequences * 16 >= strays || sequences > strays * 2;
  const highBytes = Array.from({ length: 128 }, (_, index) =>
    Buffer.from(WINDOWS_1252[index] ?? String.fromCharCode(128 + index)),
  );
  const repaired = Buffer.allocUnsafe(bytes.length + 2 * (strays + 4 * sequences));
  let length = 0;
  for (let at = 0; at < bytes.length; ) {
    const byte = bytes[at] ?? 0;
    const kept = byte < 0x80 ? 1 : isMostlyUtf8 ? sequenceLength(bytes, at) : 0;
    for (let index = 0; index < kept; index++) repaired[length++] = bytes[at + index] ?? 0;
    if (kept === 0) for (const part of highBytes[byte - 128] ?? []) repaired[length++] = part;
    at += kept || 1;
  }
  return { bytes: repaired.subarray(0, length), firstStray, isMostlyUtf8 };
}

function fromUtf16(bytes: Buffer, bigEndian: boolean): Buffer {
  const units = bytes.subarray(0, bytes.length & ~1);
  return Buffer.from((bigEndian ? units.swap16() : units).toString("utf16le"));
}

function fromUtf32(bytes: Buffer, bigEndian: boolean): Buffer {
  const utf8 = Buffer.allocUnsafe(bytes.length);
  let length = 0;
  for (let at = 0; at + 4 <= bytes.length; at += 4) {
    const point = bigEndian ? bytes.readUInt32BE(at) : bytes.readUInt32LE(at);
    if (point < 0x80) utf8[length++] = point;
    else length += utf8.write(String.fromCodePoint(point > 0x10ffff ? 0xfffd : point), length);
  }
  return utf8.subarray(0, length);
}

function fromWideEncoding(bytes: Buffer): Decoded | undefined {
  const [a, b, c, d] = [bytes[0], bytes[1], bytes[2], bytes[3]];
  const marked = (utf8: Buffer, name: string): Decoded => ({
    bytes: utf8,
    problem: { rule: "obsidian-compat", line: 1, cause: `Obsidian does not read ${name}; save the note as UTF-8` },
  });
  if (a === 0xff && b === 0xfe)
    return c === 0 && d === 0 ? marked(fromUtf32(bytes, false), "UTF-32") : marked(fromUtf16(bytes, false), "UTF-16");
  if (a === 0xfe && b === 0xff) return marked(fromUtf16(bytes, true), "UTF-16");
  if (a === 0 && b === 0 && c === 0xfe && d === 0xff) return marked(fromUtf32(bytes, true), "UTF-32");
  if (!includesByte(bytes, 0)) return undefined;
  // Without a byte-order mark, detect UTF-16 by its zero bytes, which fall mostly on even or mostly on odd offsets.
  const zeros = [0, 0];
  const sample = Math.min(bytes.length, 4096);
  for (let at = 0; at < sample; at++) if (bytes[at] === 0) zeros[at & 1] = (zeros[at & 1] ?? 0) + 1;
  const [even = 0, odd = 0] = zeros;
  if (bytes.length % 2 === 1 || Math.max(even, odd) < Math.max(2, sample / 32, 8 * Math.min(even, odd)))
    return undefined;
  return {
    bytes: fromUtf16(bytes, even > odd),
    problem: { rule: "encoding", line: 1, cause: "no byte-order mark; read as UTF-16" },
  };
}

function fromLegacyEncoding(saved: Buffer): Decoded {
  const { bytes, firstStray, isMostlyUtf8 } = repairUtf8(saved);
  let line = 1;
  for (let at = 0; at < firstStray; at++)
    if (saved[at] === NEWLINE || (saved[at] === RETURN && saved[at + 1] !== NEWLINE)) line++;
  const cause = isMostlyUtf8 ? "a byte that is not UTF-8 was read as Windows-1252" : "not UTF-8; read as Windows-1252";
  return { bytes, problem: { rule: "encoding", line, cause } };
}

function withoutMarks(bytes: Buffer): Buffer {
  let start = 0;
  while (bytes[start] === 0xef && bytes[start + 1] === 0xbb && bytes[start + 2] === 0xbf) start += 3;
  return start === 0 ? bytes : bytes.subarray(start);
}

function withLineFeeds(bytes: Buffer): Buffer {
  if (!includesByte(bytes, RETURN)) return bytes;
  let length = 0;
  for (let at = 0; at < bytes.length; at++) {
    const byte = bytes[at] ?? 0;
    if (byte === RETURN && bytes[at + 1] === NEWLINE) continue;
    bytes[length++] = byte === RETURN ? NEWLINE : byte;
  }
  return bytes.subarray(0, length);
}

const BYTE_ORDER_MARK_LEAD = 0xef;

const needsNoDecoding = (bytes: Buffer): boolean =>
  bytes[0] !== BYTE_ORDER_MARK_LEAD && isUtf8(bytes) && !kernel.containsNulOrCr(INPUT, loadBytes(bytes));

/** Decodes a file but keeps its original line endings and any UTF-8 byte-order mark. May modify `saved` in place. */
export function decodeKeepingForm(saved: Buffer): string {
  const wide = fromWideEncoding(saved);
  if (wide) return withoutMarks(wide.bytes).toString();
  return (isUtf8(saved) ? saved : repairUtf8(withoutMarks(saved)).bytes).toString();
}

/** Detects a file's encoding and converts it to UTF-8 with LF line endings. May modify `saved` in place. */
export function decodeFile(saved: Buffer): Decoded {
  if (needsNoDecoding(saved)) return { bytes: saved };
  const decoded =
    fromWideEncoding(saved) ?? (isUtf8(saved) ? { bytes: saved } : fromLegacyEncoding(withoutMarks(saved)));
  decoded.bytes = withLineFeeds(withoutMarks(decoded.bytes));
  return decoded;
}
