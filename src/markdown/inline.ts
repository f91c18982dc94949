import { OpenBrackets } from "./brackets.ts";
import { Closers } from "./closers.ts";
import { isWebAddress } from "./clues.ts";
import {
  BACKSLASH,
  BACKTICK,
  BANG,
  byteClass,
  CLOSE_BRACKET,
  DOLLAR,
  decode,
  HASH,
  isIn,
  LESS,
  NEWLINE,
  NONE,
  OPEN_BRACKET,
  OPEN_PAREN,
  PUNCTUATION,
  skipRun,
  skipUntil,
  skipWhile,
  startsWith,
  UNDERSCORE,
  WHITE,
} from "./codes.ts";
import type { Link, Tag } from "./facts.ts";
import { autolinkEnd, closerOfSpecial, tagEnd as htmlTagEnd } from "./html-syntax.ts";
import { InlineText } from "./inline-text.ts";
import {
  destinationEnd,
  destinationText,
  footnoteLabelEnd,
  labelEnd,
  labelKey,
  MAX_LABEL_BYTES,
  resourceEnd,
} from "./link-syntax.ts";
import { markdownLink, wikilink } from "./links.ts";
import { EmphasisMarks, followsWhiteSpace, tagEnd } from "./tag-syntax.ts";

const SYNTAX = byteClass("#$<[\\]`");
const SYNTAX_AND_COMMENTS = byteClass("#$%<[\\]`");
const WIKILINK_STOP = byteClass("\n[]");
/** How many times over a block may be read in search of the ends of HTML tags that have none. */
const MAX_HTML_REREADS = 64;

/** What `[label]` and `[^label]` refer to, by `labelKey`. */
export interface Labels {
  destinations: Map<string, string>;
  footnotes: Set<string>;
}

/** For scans that want more than tags and links. */
export interface InlineListener {
  commentMark(position: number): void;
  /** The range is a link, code, math or HTML. */
  notProse(start: number, end: number): void;
}

/** Finds tags and links in inline content, stepping over the constructs that hide them. */
export class InlineScanner {
  tags: Tag[] = [];
  links: Link[] = [];
  private labels: Labels | undefined;
  private listener: InlineListener | undefined;
  private text = new InlineText(Buffer.alloc(0));
  private readonly brackets = new OpenBrackets();
  private closersOfBlock: Closers | undefined;
  private marksOfBlock: EmphasisMarks | undefined;
  /** A tag may start here without white space before it. */
  private constructEnd = 0;
  private htmlBudget = 0;

  /** Begins a document. */
  reset(labels: Labels | undefined, listener: InlineListener | undefined): void {
    this.tags = [];
    this.links = [];
    this.labels = labels;
    this.listener = listener;
  }

  scan(text: InlineText, from: number): void {
    const { bytes, end } = text;
    const stops = this.listener ? SYNTAX_AND_COMMENTS : SYNTAX;
    this.text = text;
    this.constructEnd = from;
    this.closersOfBlock = undefined;
    this.marksOfBlock = undefined;
    this.htmlBudget = (end - from) * MAX_HTML_REREADS;
    this.brackets.clear();
    for (let at = skipUntil(stops, bytes, from, end); at < end; at = skipUntil(stops, bytes, at, end)) {
      const byte = bytes[at];
      if (byte === OPEN_BRACKET) at = this.openBracket(bytes, at, end);
      else if (byte === CLOSE_BRACKET) at = this.closeBracket(bytes, at, end);
      else if (byte === HASH) at = this.hash(bytes, at);
      else if (byte === LESS) at = this.angleBracket(bytes, at, end);
      else if (byte === BACKTICK) at = this.backticks(bytes, at, end);
      else if (byte === DOLLAR) at = this.dollar(bytes, at, end);
      else if (byte === BACKSLASH) at = this.backslash(bytes, at, end);
      else at = this.percent(bytes, at, end);
    }
  }

  private get closers(): Closers {
    this.closersOfBlock ??= new Closers(this.text.bytes, this.text.end);
    return this.closersOfBlock;
  }

  private get marks(): EmphasisMarks {
    this.marksOfBlock ??= new EmphasisMarks(this.text.bytes, this.text.start, this.text.end);
    return this.marksOfBlock;
  }

  private construct(start: number, end: number): number {
    this.listener?.notProse(start, end);
    this.constructEnd = end;
    return end;
  }

  private backslash(bytes: Buffer, at: number, end: number): number {
    if (at + 1 === end || !isIn(PUNCTUATION, bytes[at + 1])) return at + 1;
    this.constructEnd = at + 2;
    return at + 2;
  }

  private percent(bytes: Buffer, at: number, end: number): number {
    if (!startsWith(bytes, at, end, "%%")) return at + 1;
    this.listener?.commentMark(at);
    return at + 2;
  }

  private backticks(bytes: Buffer, at: number, end: number): number {
    const runEnd = skipRun(bytes, at, end);
    const close = this.closers.codeSpanEnd(runEnd, runEnd - at);
    return close === NONE ? runEnd : this.construct(at, close);
  }

  private dollar(bytes: Buffer, at: number, end: number): number {
    if (startsWith(bytes, at, end, "$$")) {
      const close = this.closers.next("$$", at + 2);
      return close === NONE ? at + 2 : this.construct(at, close + 2);
    }
    const close = at + 1 === end || isIn(WHITE, bytes[at + 1]) ? NONE : this.closers.mathEnd(at + 1);
    return close === NONE ? at + 1 : this.construct(at, close);
  }

  private angleBracket(bytes: Buffer, at: number, end: number): number {
    const afterAutolink = autolinkEnd(bytes, at, end);
    if (afterAutolink !== NONE) return this.construct(at, afterAutolink);
    const closer = closerOfSpecial(bytes, at, end);
    if (closer) {
      const close = this.closers.next(closer, at + 2);
      return close === NONE ? at + 1 : this.construct(at, close + closer.length);
    }
    if (this.htmlBudget < 0) return at + 1;
    const after = htmlTagEnd(bytes, at, end);
    if (after > 0) return this.construct(at, after);
    this.htmlBudget -= -after - at;
    return at + 1;
  }

  private hash(bytes: Buffer, at: number): number {
    const startsTag =
      at === this.constructEnd ||
      followsWhiteSpace(bytes, this.text.start, at) ||
      (EmphasisMarks.isMark(bytes[at - 1]) && this.marks.endAt(at));
    const after = startsTag ? this.readTag(bytes, at, this.tags) : NONE;
    if (after === NONE) return at + 1;
    this.constructEnd = after;
    return after;
  }

  private readTag(bytes: Buffer, hash: number, into: Tag[]): number {
    let after = tagEnd(bytes, hash, this.text.end);
    if (after !== NONE && bytes[after - 1] === UNDERSCORE) after = this.marks.trimCloser(hash, after);
    if (after !== NONE) into.push({ name: decode(bytes, hash + 1, after), line: this.text.lineAt(hash) });
    return after;
  }

  private openBracket(bytes: Buffer, at: number, end: number): number {
    const isEmbed = at > this.constructEnd && bytes[at - 1] === BANG;
    const close = bytes[at + 1] === OPEN_BRACKET ? wikilinkClose(bytes, at + 2, end) : NONE;
    if (close !== NONE) {
      const link = wikilink(decode(bytes, at + 2, close), isEmbed, this.text.lineAt(at));
      if (link) this.links.push(link);
      return this.construct(at, close + 2);
    }
    const afterCall = this.labels && !isEmbed ? footnoteLabelEnd(bytes, at, end) : NONE;
    if (afterCall !== NONE && this.labels?.footnotes.has(labelKey(decode(bytes, at + 1, afterCall - 1)))) {
      return this.construct(at, afterCall);
    }
    this.brackets.push(at, isEmbed, this.tags.length, this.links.length);
    return at + 1;
  }

  private closeBracket(bytes: Buffer, at: number, end: number): number {
    if (!this.brackets.pop()) return at + 1;
    if (at + 1 < end && bytes[at + 1] === OPEN_PAREN) {
      const from = skipWhile(WHITE, bytes, at + 2, end);
      const to = destinationEnd(bytes, from, end);
      const after = to === NONE ? NONE : resourceEnd(bytes, to, end);
      if (after !== NONE) {
        // Most links are to the web, and not worth decoding.
        const destination = isWebAddress(bytes, from, to) ? "" : destinationText(bytes, from, to);
        return this.completeLink(bytes, at, after, destination, false);
      }
    }
    return this.labels ? this.reference(bytes, at, end, this.labels) : at + 1;
  }

  /** `[text][label]`, `[label][]` or `[label]`. */
  private reference(bytes: Buffer, at: number, end: number, { destinations }: Labels): number {
    const isCollapsed = startsWith(bytes, at + 1, end, "[]");
    const isFull = !isCollapsed && at + 1 < end && bytes[at + 1] === OPEN_BRACKET;
    const after = isFull ? labelEnd(bytes, at + 1, end) : at + (isCollapsed ? 3 : 1);
    const from = isFull ? at + 2 : this.brackets.position + 1;
    const to = isFull ? after - 1 : at;
    if (after === NONE || to - from > MAX_LABEL_BYTES) return at + 1;
    const destination = destinations.get(labelKey(decode(bytes, from, to)));
    return destination === undefined ? at + 1 : this.completeLink(bytes, at, after, destination, true);
  }

  private completeLink(bytes: Buffer, close: number, after: number, destination: string, byReference: boolean): number {
    const { position, isImage, tagCount, linkCount } = this.brackets;
    if (!isImage) this.brackets.deactivate();
    if (bytes[position + 1] === HASH) {
      // Only now is it known that `[#a` began a link's text, and so a tag.
      const leading: Tag[] = [];
      for (let at = position + 1; at !== NONE && bytes[at] === HASH; ) at = this.readTag(bytes, at, leading);
      for (const tag of leading.concat(this.tags.splice(tagCount))) this.tags.push(tag);
    }
    if (destination !== "") {
      const text = decode(bytes, position + 1, close)
        .split("\n")
        .map((line) => line.trim())
        .join(" ");
      const link = markdownLink(destination, text, isImage, this.text.lineAt(position), byReference);
      if (link) this.links.splice(linkCount, 0, link);
    }
    return this.construct(position, after);
  }
}

/** The first `]]` on the line. A nearer `[[` takes it instead, as in `[[ and [[this]]`. */
function wikilinkClose(bytes: Buffer, from: number, end: number): number {
  for (
    let at = skipUntil(WIKILINK_STOP, bytes, from, end);
    at + 1 < end;
    at = skipUntil(WIKILINK_STOP, bytes, at + 1, end)
  ) {
    if (bytes[at] === NEWLINE) break;
    if (bytes[at] === bytes[at + 1]) return bytes[at] === CLOSE_BRACKET && at > from ? at : NONE;
  }
  return NONE;
}
