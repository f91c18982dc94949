import { WORD_HASH } from "../../core/kernel/search/word-codes.ts";
import { HashCounts } from "./hash-counts.ts";
import type { Vocabulary } from "./vocabulary.ts";
import { entriesOf, nextWord, type WordList, wordAt } from "./words.ts";

/** The TF-IDF vector of one text, for cosine similarity with other texts. */
export class WordVector {
  /** Maps a word's hash to its index in `weights`. An unknown word maps to index 0, whose weight is 0. */
  private readonly places = new HashCounts();
  private readonly weights = [0];
  private readonly length: number;

  constructor(
    private readonly vocabulary: Vocabulary,
    words: WordList,
  ) {
    for (const at of entriesOf(words)) {
      const hash = words[at + WORD_HASH] ?? 0;
      if (this.places.get(hash) === 0) this.places.add(hash, this.weights.push(vocabulary.weightAt(words, at)) - 1);
    }
    this.length = Math.sqrt(this.weights.reduce((sum, weight) => sum + weight * weight, 0));
  }

  cosine(words: WordList): number {
    let product = 0;
    for (let at = 0; at < words.length; at = nextWord(words, at)) product += this.shareAt(words, at);
    if (product === 0) return 0;
    let squares = 0;
    for (let at = 0; at < words.length; at = nextWord(words, at)) squares += this.vocabulary.weightAt(words, at) ** 2;
    return product / (this.length * Math.sqrt(squares));
  }

  /** Returns the words that both texts contain, most significant first. */
  sharedWith(words: WordList, max: number): string[] {
    return entriesOf(words)
      .map((at) => ({ at, share: this.shareAt(words, at) }))
      .filter(({ share }) => share > 0)
      .sort((a, b) => b.share - a.share)
      .slice(0, max)
      .map(({ at }) => wordAt(words, at));
  }

  private shareAt(words: WordList, at: number): number {
    const own = this.weights[this.places.get(words[at + WORD_HASH] ?? 0)] ?? 0;
    return own === 0 ? 0 : own * this.vocabulary.weightAt(words, at);
  }
}
