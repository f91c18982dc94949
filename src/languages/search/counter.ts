import { isAscii, longestRun } from "../../common/text.ts";
import { BEYOND_KEYS, IN_DOUBT } from "../../core/kernel/search/tally-codes.ts";
import type { Source } from "../../core/markdown/frontmatter/locate.ts";
import { memory } from "../../core/markdown/host/memory.ts";
import { INPUT, kernel, loadBytes, roomAfter } from "../../core/markdown/kernel.ts";
import type { Term } from "./syntax.ts";

/** Unicode normalisation turns the Greek question mark into `;` and the Greek grave accent into a backtick. */
const HAS_TWIN = /[;`]/;

/** One text to count, and its tally in the current note. */
interface Probe {
  /** Its range among the bytes of all the texts. */
  start: number;
  end: number;
  matchCase: boolean;
  isForBody: boolean;
  tally: number;
}

/**
 * Counts terms in the bytes of one note after another, where that is sure to agree with decoding and folding them. What
 * was asked about one note is counted in the next as soon as that is taken, while the kernel has its bytes.
 */
export class ByteCounter {
  private readonly probes: Probe[] = [];
  private readonly bodyProbes = new Map<Term, Probe>();
  private readonly valueProbes = new Map<Term, Probe>();
  private texts = Buffer.alloc(0);
  private source: Source | undefined;
  /** With a backslash in the frontmatter, an escape could spell any term. */
  private readonly backslash = this.add("\\", true, false);

  take(source: Source): void {
    this.source = source;
    const end = loadBytes(source.bytes);
    const bodyStart = INPUT + source.bodyStart;
    const place = roomAfter(end, this.texts.length);
    memory.bytes.set(this.texts, place);
    for (const probe of this.probes) {
      const from = place + probe.start;
      const to = place + probe.end;
      if (from === to) probe.tally = IN_DOUBT;
      else if (probe.isForBody) probe.tally = kernel.tallyText(bodyStart, end, from, to, probe.matchCase);
      else probe.tally = kernel.tallyText(INPUT, bodyStart, from, to, probe.matchCase);
    }
  }

  /** A tally, as `kernel/search/tally-codes.ts` has it. */
  inBody(term: Term): number {
    if (term.type !== "text") return IN_DOUBT;
    let probe = this.bodyProbes.get(term);
    if (!probe) {
      probe = this.add(isAscii(term.text) && !HAS_TWIN.test(term.text) ? term.text : "", term.matchCase, true);
      this.bodyProbes.set(term, probe);
    }
    return probe.tally;
  }

  /** False only if no property's value can hold the term. */
  mayBeInValues(term: Term): boolean {
    const frontmatter = this.source?.frontmatter;
    if (!frontmatter) return false;
    if (term.type !== "text" || frontmatter.isToml || this.backslash.tally !== 0) return true;
    let probe = this.valueProbes.get(term);
    if (!probe) {
      // YAML may wrap or quote a value, but that splits no run of letters.
      probe = this.add(longestRun(term.text), term.matchCase, false);
      this.valueProbes.set(term, probe);
    }
    return probe.tally === IN_DOUBT || (probe.tally & BEYOND_KEYS) !== 0;
  }

  /** With no text, the tally is always in doubt. */
  private add(text: string, matchCase: boolean, isForBody: boolean): Probe {
    const start = this.texts.length;
    this.texts = Buffer.concat([this.texts, Buffer.from(text)]);
    const probe = { start, end: this.texts.length, matchCase, isForBody, tally: 0 };
    this.probes.push(probe);
    if (this.source) this.take(this.source);
    return probe;
  }
}
