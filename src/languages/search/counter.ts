import { isAscii, longestRun } from "../../common/text.ts";
import { NEEDS_DECODING, OUTSIDE_KEYS } from "../../core/kernel/search/match-codes.ts";
import type { Source } from "../../core/markdown/frontmatter/locate.ts";
import { memory } from "../../core/markdown/host/memory.ts";
import { INPUT, kernel, loadBytes, roomAfter } from "../../core/markdown/kernel.ts";
import type { Term } from "./syntax.ts";

/**
 * Matches `;` and backtick, which a byte search can miss: Unicode normalization turns two Greek characters into them.
 */
const HAS_UNICODE_EQUIVALENT = /[;`]/;

/** A string to search for, and its result in the current note. */
interface Probe {
  /** The string's byte range in the `texts` buffer. */
  start: number;
  end: number;
  matchCase: boolean;
  isForBody: boolean;
  packedCount: number;
}

/**
 * Counts terms in the raw bytes of each note, whenever that gives the same result as decoding and case-folding. Terms
 * requested for earlier notes are counted as soon as the next note is loaded into the WebAssembly kernel.
 */
export class ByteCounter {
  private readonly probes: Probe[] = [];
  private readonly bodyProbes = new Map<Term, Probe>();
  private readonly valueProbes = new Map<Term, Probe>();
  private texts = Buffer.alloc(0);
  private source: Source | undefined;
  /** Detects backslashes in the frontmatter, since a YAML escape sequence could encode any term. */
  private readonly backslash = this.add("\\", true, false);

  take(source: Source): void {
    this.source = source;
    const end = loadBytes(source.bytes);
    const bodyStart = INPUT + source.bodyStart;
    const place = this.loadTextsAfter(end);
    for (const probe of this.probes) {
      const from = place + probe.start;
      const to = place + probe.end;
      if (from === to) probe.packedCount = NEEDS_DECODING;
      else if (probe.isForBody) probe.packedCount = kernel.countMatches(bodyStart, end, from, to, probe.matchCase);
      else probe.packedCount = kernel.countMatches(INPUT, bodyStart, from, to, probe.matchCase);
    }
  }

  /**
   * Returns the term's matches in the body as one number: the count times `ONE_MATCH`, plus flag bits such as
   * `IN_HEADING`.
   */
  inBody(term: Term): number {
    if (term.type !== "text") return NEEDS_DECODING;
    let probe = this.bodyProbes.get(term);
    if (!probe) {
      probe = this.add(
        isAscii(term.text) && !HAS_UNICODE_EQUIVALENT.test(term.text) ? term.text : "",
        term.matchCase,
        true,
      );
      this.bodyProbes.set(term, probe);
    }
    return probe.packedCount;
  }

  /**
   * Returns the numbers of the body lines on which a match begins. Returns undefined if the raw bytes are inconclusive,
   * and the caller must search the decoded text.
   */
  linesInBody(term: Term): number[] | undefined {
    const isCounted = this.inBody(term) !== NEEDS_DECODING;
    const [{ source }, probe] = [this, this.bodyProbes.get(term)];
    if (!isCounted || !source || !probe) return undefined;
    const end = loadBytes(source.bytes);
    const place = this.loadTextsAfter(end);
    // Set the kernel's search term for `nextMatch`, by counting its matches in an empty range.
    kernel.countMatches(end, end, place + probe.start, place + probe.end, probe.matchCase);
    const lines: number[] = [];
    let [from, line] = [INPUT + source.bodyStart, source.bodyLine];
    for (let at = kernel.nextMatch(from, end); at < end; at = kernel.nextMatch(at + 1, end)) {
      line += kernel.newlinesIn(from, at);
      from = at;
      if (line !== lines.at(-1)) lines.push(line);
    }
    return lines;
  }

  /** Returns false only if the term is certain not to occur in any property value. */
  mayBeInValues(term: Term): boolean {
    const frontmatter = this.source?.frontmatter;
    if (!frontmatter) return false;
    if (term.type !== "text" || frontmatter.isToml || this.backslash.packedCount !== 0) return true;
    let probe = this.valueProbes.get(term);
    if (!probe) {
      // Search for the longest run of letters, which YAML's line wrapping and quoting cannot split.
      probe = this.add(longestRun(term.text), term.matchCase, false);
      this.valueProbes.set(term, probe);
    }
    return probe.packedCount === NEEDS_DECODING || (probe.packedCount & OUTSIDE_KEYS) !== 0;
  }

  /** Copies the strings to search for into the kernel, after the note. Returns their address. */
  private loadTextsAfter(end: number): number {
    const place = roomAfter(end, this.texts.length);
    memory.bytes.set(this.texts, place);
    return place;
  }

  /**
   * Registers a string to count. The empty string stands for a term that bytes cannot match, and always gives
   * `NEEDS_DECODING`.
   */
  private add(text: string, matchCase: boolean, isForBody: boolean): Probe {
    const start = this.texts.length;
    this.texts = Buffer.concat([this.texts, Buffer.from(text)]);
    const probe = { start, end: this.texts.length, matchCase, isForBody, packedCount: 0 };
    this.probes.push(probe);
    if (this.source) this.take(this.source);
    return probe;
  }
}
