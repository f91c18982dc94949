// Writes JSON text at a place that the caller has made large enough.
import { allocate, BLOCK, byteAt, byteClass, candidatesAt, isIn } from "./bytes";
import { BACKSLASH, HIGH_CONTROL_LEAD, ZERO } from "./codes";

const HEX_DIGITS = "0123456789abcdef";
const MAY_NEED_ESCAPE = byteClass('\0-\x1f"\\\x7f\xc2');

/** By byte, the letter of its escape, if it has one. */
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

  /** The inside of a string as `JSON.stringify` writes it, but with every control character escaped. */
  escaped(start: i32, end: i32): void {
    let output = this.at;
    for (let at = start; at < end; ) {
      if (ASC_FEATURE_SIMD) {
        // A whole block is copied, and counts up to the first byte that needs a look.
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

/** Gives the end of what it wrote. A byte becomes at most six. */
export function escapeJson(start: i32, end: i32, output: i32): i32 {
  json.at = output;
  json.escaped(start, end);
  return json.at;
}
