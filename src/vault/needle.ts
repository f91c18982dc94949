import { fold } from "../common/text.ts";
import {
  ALPHANUMERIC,
  AMPERSAND,
  BACKSLASH,
  byteClass,
  decode,
  isIn,
  NONE,
  PERCENT,
  startsWith,
} from "../markdown/codes.ts";
import type { Source } from "../markdown/frontmatter/locate.ts";

/** From common to rare in English text and URLs. The search stops at the rarest letter of its word. */
const BY_FREQUENCY = "etiaonsrhmdlcupgbfy02w1vk3456789xzjq";
const MIN_WORD = 2;
/** Of all other characters, only the Kelvin sign and the dotted capital I fold to ASCII letters. */
const KELVIN = "\xe2\x84\xaa";
const DOTTED_I = "\xc4\xb0";
const ASCII_ENTITIES = /^&(?:amp|lt|gt|quot|apos|nbsp);/;
const HEX_DIGIT = byteClass("0-9A-Fa-f");
const hexValue = (byte: number): number => (byte & 15) + (byte > 64 ? 9 : 0);

/**
 * Tells from a note's bytes that it cannot hold a text, in any letter case or Unicode form, so that the note need not be
 * decoded or scanned. It may say yes wrongly, never no.
 */
export class Needle {
  /** The longest run of ASCII letters and digits, which no Unicode form or Markdown escape splits. */
  private readonly word: string;
  /** With no such run worth looking for, any byte beyond ASCII may be the text. */
  private readonly needsHighByte: boolean;
  private readonly anchor: number;
  private readonly stops = new Uint8Array(256);

  /** `inLinks` also allows for percent-escapes and character references. */
  constructor(text: string, inLinks = false) {
    const folded = fold(text);
    const word = (folded.match(/[a-z\d]+/g) ?? []).reduce(
      (longest, run) => (run.length > longest.length ? run : longest),
      "",
    );
    this.needsHighByte = word.length < MIN_WORD && /[\u0080-\uffff]/.test(folded);
    this.word = this.needsHighByte ? "" : word;
    const ranks = [...this.word].map((letter) => BY_FREQUENCY.indexOf(letter));
    this.anchor = ranks.indexOf(ranks.reduce((a, b) => Math.max(a, b), 0));
    if (this.word === "") this.stops.fill(1, this.needsHighByte ? 0x80 : 0);
    const letter = this.word.charAt(this.anchor);
    const spellings =
      letter + letter.toUpperCase() + (word.includes("k") ? KELVIN[0] : "") + (word.includes("i") ? DOTTED_I[0] : "");
    for (const character of `${spellings}\0\\${inLinks ? "%&" : ""}`) this.stops[character.charCodeAt(0)] = 1;
  }

  /** The first position at or after `from` where the text may stand, or NONE. */
  next({ bytes, bodyStart }: Source, from: number): number {
    return this.find(bytes, from, bodyStart);
  }

  /** Any encoding will do: ASCII is the same in all but UTF-16 and UTF-32, which show in their zero bytes. */
  mayBeInSaved(bytes: Buffer): boolean {
    return this.find(bytes, 0, bytes.length) !== NONE;
  }

  private find(bytes: Buffer, from: number, bodyStart: number): number {
    const { stops } = this;
    for (let at = from; at < bytes.length; at++) {
      if (stops[bytes[at] ?? 0] === 1 && this.mayBeAt(bytes, at, bodyStart)) return at;
    }
    return NONE;
  }

  positionsIn(source: Source): number[] {
    const positions: number[] = [];
    for (let at = this.next(source, 0); at !== NONE; at = this.next(source, at + 1)) positions.push(at);
    return positions;
  }

  private mayBeAt(bytes: Buffer, at: number, bodyStart: number): boolean {
    const byte = bytes[at] ?? 0;
    if (byte === 0 || (this.word === "" && !this.needsHighByte)) return true;
    // A quoted property can spell any letter with an escape.
    if (byte === BACKSLASH) return at < bodyStart;
    if (byte === PERCENT) return this.escapesLetter(bytes, at);
    if (byte === AMPERSAND) return isReference(bytes, at);
    if (byte < 0x80) return this.isWordAt(bytes, at - this.anchor);
    return (
      this.needsHighByte || startsWith(bytes, at, bytes.length, KELVIN) || startsWith(bytes, at, bytes.length, DOTTED_I)
    );
  }

  private isWordAt(bytes: Buffer, start: number): boolean {
    const { word } = this;
    if (start < 0) return false;
    for (let index = 0; index < word.length; index++)
      if (((bytes[start + index] ?? 0) | 0x20) !== word.charCodeAt(index)) return false;
    return true;
  }

  private escapesLetter(bytes: Buffer, at: number): boolean {
    const high = bytes[at + 1] ?? 0;
    const low = bytes[at + 2] ?? 0;
    if (!isIn(HEX_DIGIT, high) || !isIn(HEX_DIGIT, low)) return bytes[at + 1] === AMPERSAND;
    const byte = hexValue(high) * 16 + hexValue(low);
    if (byte < 0x80) return isIn(ALPHANUMERIC, byte);
    return this.needsHighByte || /^%e2%84%aa|^%c4%b0/i.test(decode(bytes, at, at + 9));
  }
}

/** `&#90;` or `&eacute;`, but not the `&` of a web address. */
function isReference(bytes: Buffer, at: number): boolean {
  let end = at + 2;
  while (isIn(ALPHANUMERIC, bytes[end])) end++;
  return startsWith(bytes, end, bytes.length, ";") && !ASCII_ENTITIES.test(decode(bytes, at, end + 1));
}
