import { fold, isAscii, longestRun } from "../../common/text.ts";
import { MAX_NEEDLE_BYTES } from "../kernel/codes.ts";
import { memory } from "../markdown/host/memory.ts";
import { INPUT, kernel, loadBytes, roomAfter } from "../markdown/kernel.ts";

const MIN_WORD = 2;

/** The needle currently loaded in the kernel. */
let active: Needle | undefined;

/**
 * A prefilter that checks whether a note's raw bytes may contain a string, in any letter case or Unicode form. Notes
 * that fail need no decoding or scanning. False positives are possible, false negatives are not.
 */
export class Needle {
  /**
   * The string's longest run of ASCII letters and digits, which no Unicode form or Markdown escape can split. In a
   * non-ASCII string, a short run would rule out few notes. It is then left empty, and the kernel looks for any non-ASCII
   * byte instead.
   */
  private readonly word: string;
  /** True if the string has only ASCII punctuation or spaces, so no note can be ruled out. */
  private readonly mayBeAnywhere: boolean;

  /** With `inLinks`, the string may also be written with percent-escapes and character references. */
  constructor(
    text: string,
    private readonly inLinks = false,
  ) {
    const folded = fold(text);
    const word = longestRun(folded);
    const needsHighByte = word.length < MIN_WORD && !isAscii(folded);
    this.word = needsHighByte ? "" : word.slice(0, MAX_NEEDLE_BYTES);
    this.mayBeAnywhere = word === "" && !needsHighByte;
  }

  /**
   * True if the bytes may contain the string. They need not be decoded: UTF-16 and UTF-32 always pass due to their zero
   * bytes.
   */
  mayBeIn(bytes: Buffer, bodyStart = bytes.length): boolean {
    const end = this.load(bytes);
    return (this.mayBeAnywhere ? INPUT : kernel.findNeedle(INPUT, end, INPUT + bodyStart)) < end;
  }

  private load(bytes: Buffer): number {
    const end = loadBytes(bytes);
    if (active === this) return end;
    // Write the word to the kernel's memory after the note's bytes, so that they stay loaded for the next needle.
    const start = roomAfter(end, this.word.length);
    for (let index = 0; index < this.word.length; index++) memory.bytes[start + index] = this.word.charCodeAt(index);
    kernel.setNeedle(start, start + this.word.length, this.inLinks);
    active = this;
    return end;
  }
}
