// Writes JSON text at a place that the caller has made large enough.
import { BLOCK, byteAt, byteClass, candidatesAt, isIn } from "./bytes";
import { BACKSLASH, NEWLINE, QUOTE, RETURN, TAB, ZERO } from "./codes";

/** The first byte of U+0080 to U+00BF, among which are control characters. */
const HIGH_CONTROL_LEAD = 0xc2;
const MAY_NEED_ESCAPE = byteClass('\0-\x1f"\\\x7f\xc2');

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
    for (let at = start; at < end; at++) {
      if (ASC_FEATURE_SIMD) at = this.plainBlocks(at, end);
      if (at === end) return;
      const byte = byteAt(at);
      if (!isIn(MAY_NEED_ESCAPE, byte) || (byte === HIGH_CONTROL_LEAD && byteAt(at + 1) > 0x9f)) this.byte(byte);
      else this.escape(byte === HIGH_CONTROL_LEAD ? byteAt(++at) : byte);
    }
  }

  /** Copies up to the next byte that needs a look, and gives its position. It writes up to 16 bytes too many. */
  private plainBlocks(start: i32, end: i32): i32 {
    let at = start;
    let count = BLOCK;
    while (count === BLOCK && at < end) {
      v128.store(this.at + at - start, v128.load(at));
      count = min(ctz(candidatesAt(MAY_NEED_ESCAPE, at) | (1 << BLOCK)), end - at);
      at += count;
    }
    this.at += at - start;
    return at;
  }

  private escape(code: i32): void {
    this.byte(BACKSLASH);
    if (code === NEWLINE) this.text("n");
    else if (code === QUOTE || code === BACKSLASH) this.byte(code);
    else if (code === TAB) this.text("t");
    else if (code === RETURN) this.text("r");
    else if (code === 8) this.text("b");
    else if (code === 12) this.text("f");
    else {
      this.text("u00");
      this.byte("0123456789abcdef".charCodeAt(code >> 4));
      this.byte("0123456789abcdef".charCodeAt(code & 15));
    }
  }
}

export const json = new JsonWriter();

/** Gives the end of what it wrote. A byte becomes at most six. */
export function escapeJson(start: i32, end: i32, output: i32): i32 {
  json.at = output;
  json.escaped(start, end);
  return json.at;
}
