// Writes JSON text into memory. There are no bounds checks, so the caller must reserve enough space.
import { allocate, BLOCK, byteAt, byteClass, candidatesAt, isIn } from "./bytes";
import { BACKSLASH, HIGH_CONTROL_LEAD, ZERO } from "./codes";

const HEX_DIGITS = "0123456789abcdef";
const MAY_NEED_ESCAPE = byteClass('\0-\x1f"\\\x7f\xc2');

/** Maps a byte to the letter of its short JSON escape (newline to `n`), or to 0 if it has none. */
const LETTERS = allocate(256);
const LETTERED = '"\\\b\f\n\r\t';
for (let index = 0; index < LETTERED.length; index++)
  store<u8>(LETTERS + LETTERED.charCodeAt(index), '"\\bfnrt'.charCodeAt(index));

function writeEscape(code: i32, output: i32): i32 {
  store<u8>(output, BACKSLASH);
  store<u8>(output + 1, byteAt(LETTERS + code));
  if (byteAt(LETTERS + code) !== 0) return output + 2;
  json.at = output + 1;
  json.text("u00");
  json.byte(HEX_DIGITS.charCodeAt(code >> 4));
  json.byte(HEX_DIGITS.charCodeAt(code & 15));
  return json.at;
}

class JsonWriter {
  at: i32 = 0;

  byte(byte: i32): void {
    store<u8>(this.at++, byte);
  }

  text(ascii: string): void {
    for (let index = 0; index < ascii.length; index++) this.byte(ascii.charCodeAt(index));
  }

  range(start: i32, end: i32): void {
    for (let at = start; at < end; at++) this.byte(byteAt(at));
  }

  integer(value: u64): void {
    if (value >= 10) this.integer(value / 10);
    this.byte(ZERO + <i32>(value % 10));
  }

  /**
   * Writes a string's contents without quotes, escaped like `JSON.stringify`. DEL and C1 control characters are escaped
   * too.
   */
  escaped(start: i32, end: i32): void {
    let output = this.at;
    for (let at = start; at < end; ) {
      if (ASC_FEATURE_SIMD) {
        // Copy all 16 bytes, then advance only as far as the first byte that may need escaping.
        v128.store(output, v128.load(at));
        const plain = min(ctz(candidatesAt(MAY_NEED_ESCAPE, at) | (1 << BLOCK)), end - at);
        at += plain;
        output += plain;
        if (plain === BLOCK || at === end) continue;
      }
      const byte = byteAt(at++);
      if (!isIn(MAY_NEED_ESCAPE, byte) || (byte === HIGH_CONTROL_LEAD && byteAt(at) > 0x9f)) store<u8>(output++, byte);
      else output = writeEscape(byte === HIGH_CONTROL_LEAD ? byteAt(at++) : byte, output);
    }
    this.at = output;
  }
}

export const json = new JsonWriter();

/** JSON-escapes the range into `output` and returns the output's end. Each input byte produces at most six bytes. */
export function escapeJson(start: i32, end: i32, output: i32): i32 {
  json.at = output;
  json.escaped(start, end);
  return json.at;
}
