import { stem } from "porter2";
import { groupBy, sum } from "../../common/collections.ts";
import { isAscii } from "../../common/text.ts";
import { WORD_HASH, WORD_TEXT } from "../../core/kernel/search/word-codes.ts";
import { STOP_WORDS } from "./stop-words.ts";
import { countAt, entriesOf, type WordList, wordAt, wordsIn } from "./words.ts";

export const NO_STEM = -1;
/**
 * The Porter2 stemmer removes a suffix and may change up to this many of the remaining letters: `dying` becomes `die`.
 */
const REWRITTEN_LETTERS = 2;

/** Stems ASCII words only, since the stemmer supports only English. */
const stemOf = (word: string): string => (isAscii(word) ? stem(word) : word);

/** True for a single CJK character. Notes are split into character pairs, so it must be matched inside a pair. */
const isLoneIdeograph = (word: string): boolean => word.length === 1 && word >= "\u3400" && word <= "\ud7af";

/** Stems the words of a query, and matches the words of notes against those stems. */
export class Stems {
  readonly stems: string[];
  /** How many times each stem occurs in the query. */
  readonly repeats: number[];
  /** Lookup table by a word's first two bytes: 1 if the word could match a stem and is worth decoding. */
  private readonly beginnings = new Uint8Array(1 << 16);
  private readonly byHash = new Map<number, number>();

  constructor(question: string) {
    const list = wordsIn(question);
    const words = entriesOf(list).map((at) => ({ word: wordAt(list, at), count: countAt(list, at) }));
    const significant = words.filter(({ word }) => !STOP_WORDS.has(word));
    const byStem = groupBy(significant.length > 0 ? significant : words, ({ word }) => stemOf(word));
    this.stems = [...byStem.keys()];
    this.repeats = Array.from(byStem.values(), (forms) => sum(forms.map(({ count }) => count)));
    for (const each of this.stems) {
      const [first = 0, second] = Buffer.from(each.slice(0, Math.max(1, each.length - REWRITTEN_LETTERS)));
      if (isLoneIdeograph(each)) for (let lead = 0xe0; lead < 0xf0; lead++) this.allowAllAfter(lead);
      else if (second === undefined) this.allowAllAfter(first);
      else this.beginnings[first | (second << 8)] = 1;
    }
  }

  /** Returns the index in `stems` for the word at `at`, or `NO_STEM` if it matches none. */
  indexAt(words: WordList, at: number): number {
    if (this.beginnings[(words[at + WORD_TEXT] ?? 0) & 0xffff] === 0) return NO_STEM;
    const hash = words[at + WORD_HASH] ?? 0;
    let index = this.byHash.get(hash);
    if (index === undefined) {
      index = this.indexOf(wordAt(words, at));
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
