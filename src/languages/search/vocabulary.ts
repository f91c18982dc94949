import { memoizeWeak, sum } from "../../common/collections.ts";
import type { LinkGraph } from "../../core/graph/link-graph.ts";
import {
  BOOSTED,
  IN_BOILERPLATE,
  LENGTH_MASK,
  WORD_CONTEXT,
  WORD_HASH,
  WORD_TEXT,
} from "../../core/kernel/search/word-codes.ts";
import type { Note } from "../../core/vault/note.ts";
import { HashCounts } from "./hash-counts.ts";
import { STOP_WORDS } from "./stop-words.ts";
import { countAt, entriesOf, factsAt, nextWord, type WordList, wordsIn, wordsOf } from "./words.ts";

/** A sentence is boilerplate once this many notes contain it. If only two do, it suggests that they are related. */
const SET_PHRASE_COPIES = 3;
/**
 * A higher boilerplate threshold for short phrases, such as an ingredient or an author, which often repeat naturally.
 */
const SHORT_PHRASE_COPIES = 25;
/**
 * Extra weight for a word in the note's name. Such a word is already counted several times, but the weight uses the
 * logarithm of the count, which removes most of that boost.
 */
const NAME_FACTOR = 1.5;
const [DIGIT_0, DIGIT_9] = [0x30, 0x39];

/**
 * Hashes a word together with its context. Two notes get the same hash only if they use the word in the same phrases.
 */
const useAt = (words: WordList, at: number): number => (words[at + WORD_HASH] ?? 0) ^ (words[at + WORD_CONTEXT] ?? 0);

const hasFlag = (words: WordList, at: number, flag: number): boolean => (factsAt(words, at) & flag) !== 0;

/**
 * Counts the notes that contain each word in the same context. Nearly all of these are unique, and exact counts would
 * take a gigabyte on a large vault. So a first pass counts into shared one-byte buckets, which can only overcount, and
 * a second pass counts exactly those that reached the threshold.
 */
function countCopies(lists: WordList[]): HashCounts {
  // A word list takes at least four integers per word, so this size gives at least two buckets for each word.
  const fields = sum(lists.map(({ length }) => length));
  const rough = new Uint8ClampedArray(2 ** Math.ceil(Math.log2(fields / 2 + 1)));
  const mask = rough.length - 1;
  for (const words of lists) {
    for (let at = 0; at < words.length; at = nextWord(words, at)) {
      const slot = useAt(words, at) & mask;
      rough[slot] = (rough[slot] ?? 0) + 1;
    }
  }
  const copies = new HashCounts();
  for (const words of lists) {
    for (let at = 0; at < words.length; at = nextWord(words, at)) {
      const use = useAt(words, at);
      if ((rough[use & mask] ?? 0) >= SET_PHRASE_COPIES) copies.add(use, 1);
    }
  }
  return copies;
}

/** Word statistics for a whole vault: which words are rare, and which occurrences are boilerplate. */
export class Vocabulary {
  /** The number of notes that contain each word. */
  private readonly noteCounts = new HashCounts();
  /**
   * The number of notes that contain a word in the same phrases. Counts that are too low to make the word boilerplate
   * may be missing.
   */
  private readonly copies: HashCounts;
  private readonly templateUses = new HashCounts();
  private readonly notes: number;

  constructor(
    notes: Note[],
    readonly templates: Note[],
  ) {
    this.notes = notes.length;
    const lists = notes.map(wordsOf);
    for (const words of lists)
      for (let at = 0; at < words.length; at = nextWord(words, at)) this.noteCounts.add(words[at + WORD_HASH] ?? 0, 1);
    this.copies = countCopies(lists);
    for (const words of templates.map(wordsOf))
      for (const at of entriesOf(words)) this.templateUses.add(useAt(words, at), 1);
    // Give stop words a count above the number of notes, which `weightAt` treats as weight 0.
    const stopWords = wordsIn([...STOP_WORDS].join(" "));
    for (const at of entriesOf(stopWords)) this.noteCounts.add(stopWords[at + WORD_HASH] ?? 0, this.notes + 1);
  }

  isBoilerplate(words: WordList, at: number): boolean {
    const use = useAt(words, at);
    return (
      this.copies.get(use) >= (hasFlag(words, at, IN_BOILERPLATE) ? SET_PHRASE_COPIES : SHORT_PHRASE_COPIES) ||
      this.templateUses.get(use) > 0
    );
  }

  /** Returns a word's TF-IDF weight, (1 + ln count) × rarity, or 0 for boilerplate, numbers and single letters. */
  weightAt(words: WordList, at: number): number {
    const firstByte = (words[at + WORD_TEXT] ?? 0) & 0xff;
    if ((factsAt(words, at) & LENGTH_MASK) === 1 || (firstByte >= DIGIT_0 && firstByte <= DIGIT_9)) return 0;
    const noteCounts = this.noteCounts.get(words[at + WORD_HASH] ?? 0);
    if (noteCounts > this.notes || this.isBoilerplate(words, at)) return 0;
    const count = countAt(words, at);
    const weight = (count === 1 ? 1 : 1 + Math.log(count)) * Math.log((this.notes + 1) / (noteCounts || 1));
    return hasFlag(words, at, BOOSTED) ? weight * NAME_FACTOR : weight;
  }
}

export const vocabularyOf = memoizeWeak(
  ({ vault }: LinkGraph) =>
    new Vocabulary(
      vault.notes,
      vault.notes.filter(({ path }) => vault.isTemplate(path)),
    ),
);
