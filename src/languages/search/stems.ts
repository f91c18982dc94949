import { stem } from "porter2";
import { groupBy, sum } from "../../common/collections.ts";
import { isAscii } from "../../common/text.ts";
import { WORD_HASH, WORD_SPELLING } from "../../core/kernel/search/word-codes.ts";
import { STOP_WORDS } from "./stop-words.ts";
import { countAt, entriesOf, spellingAt, type WordList, wordsIn } from "./words.ts";

export const NO_STEM = -1;
/** Porter2 cuts a word's end and rewrites at most this many letters of what is left: `dying` gives `die`. */
const REWRITTEN_LETTERS = 2;

/** The stemmer knows English only. */
const stemOf = (word: string): string => (isAscii(word) ? stem(word) : word);

/** A lone character of Chinese is a word, but a text has it only within pairs. */
const isLoneIdeograph = (word: string): boolean => word.length === 1 && word >= "\u3400" && word <= "\ud7af";

/** The stems of a question's words, and which of them a word of a note has. */
export class Stems {
  readonly stems: string[];
  /** For each stem, how often the question has it. */
  readonly repeats: number[];
  /** By a word's first two bytes: whether it is worth decoding and stemming. */
  private readonly beginnings = new Uint8Array(1 << 16);
  private readonly byHash = new Map<number, number>();

  constructor(question: string) {
    const list = wordsIn(question);
    const words = entriesOf(list).map((at) => ({ word: spellingAt(list, at), count: countAt(list, at) }));
    const telling = words.filter(({ word }) => !STOP_WORDS.has(word));
    const byStem = groupBy(telling.length > 0 ? telling : words, ({ word }) => stemOf(word));
    this.stems = [...byStem.keys()];
    this.repeats = Array.from(byStem.values(), (forms) => sum(forms.map(({ count }) => count)));
    for (const each of this.stems) {
      const [first = 0, second] = Buffer.from(each.slice(0, Math.max(1, each.length - REWRITTEN_LETTERS)));
      if (isLoneIdeograph(each)) for (let lead = 0xe0; lead < 0xf0; lead++) this.allowAllAfter(lead);
      else if (second === undefined) this.allowAllAfter(first);
      else this.beginnings[first | (second << 8)] = 1;
    }
  }

  /** Among `stems`, for the word of this entry, or `NO_STEM`. */
  indexAt(words: WordList, at: number): number {
    if (this.beginnings[(words[at + WORD_SPELLING] ?? 0) & 0xffff] === 0) return NO_STEM;
    const hash = words[at + WORD_HASH] ?? 0;
    let index = this.byHash.get(hash);
    if (index === undefined) {
      index = this.indexOf(spellingAt(words, at));
      this.byHash.set(hash, index);
    }
    return index;
  }

  private indexOf(word: string): number {
    const index = this.stems.indexOf(stemOf(word));
    return index >= 0 ? index : this.stems.findIndex((each) => isLoneIdeograph(each) && word.includes(each));
  }

  private allowAllAfter(first: number): void {
    for (let second = 0; second < 256; second++) this.beginnings[first | (second << 8)] = 1;
  }
}
