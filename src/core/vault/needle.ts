import { fold, isAscii, longestRun } from "../../common/text.ts";
import { MAX_NEEDLE_BYTES } from "../kernel/codes.ts";
import { INPUT, kernel, loadBytes, loadText } from "../markdown/kernel.ts";

const MIN_WORD = 2;

/** The one that the kernel was last given. */
let active: Needle | undefined;

/**
 * Tells from a note's bytes that it cannot hold a text, in any letter case or Unicode form, so that the note need not be
 * decoded or scanned. It may say yes wrongly, never no.
 */
export class Needle {
  /**
   * The longest run of ASCII letters and digits, which no Unicode form or Markdown escape splits. With none worth
   * looking for, it is empty and the kernel looks for bytes beyond ASCII.
   */
  private readonly word: string;
  /** The text is ASCII punctuation. */
  private readonly mayBeAnywhere: boolean;

  /** `inLinks` also allows for percent-escapes and character references. */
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

  /** Any encoding will do: ASCII is the same in all but UTF-16 and UTF-32, which show in their zero bytes. */
  mayBeIn(bytes: Buffer, bodyStart = bytes.length): boolean {
    const end = this.load(bytes);
    return (this.mayBeAnywhere ? INPUT : kernel.findNeedle(INPUT, end, INPUT + bodyStart)) < end;
  }

  private load(bytes: Buffer): number {
    if (active !== this) kernel.setNeedle(INPUT, loadText(this.word), this.inLinks);
    active = this;
    return loadBytes(bytes);
  }
}
