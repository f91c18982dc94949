import { memoizeWeak } from "../../common/collections.ts";
import { scalarsOf } from "../../common/json.ts";
import { distinctFolded } from "../../common/text.ts";
import { COUNT_SHIFT, LENGTH_MASK, WORD_INFO, WORD_TEXT } from "../../core/kernel/search/word-codes.ts";
import { memory } from "../../core/markdown/host/memory.ts";
import { INPUT, kernel, loadText, roomAfter } from "../../core/markdown/kernel.ts";
import { loadProse } from "../../core/markdown/prose.ts";
import type { Document } from "../../core/markdown/scan.ts";
import type { Note } from "../../core/vault/note.ts";

/**
 * The distinct words of a text with their counts, in the layout defined by `kernel/search/word-codes.ts`. An entry is
 * addressed by the index of its first field: `for (let at = 0; at < words.length; at = nextWord(words, at))`.
 */
export type WordList = Int32Array;

const FIELD_BYTES = 4;
/** A name, title or alias says what a note is about, so each of its words counts this many times. */
const NAME_WEIGHT = 3;
/**
 * Maximum size of the kernel's hash table. It is at most half full, so only a note's first two million distinct words
 * count.
 */
const MAX_SLOTS = 1 << 22;

export const factsAt = (words: WordList, at: number): number => words[at + WORD_INFO] ?? 0;

export const nextWord = (words: WordList, at: number): number =>
  at + WORD_TEXT + (((factsAt(words, at) & LENGTH_MASK) + FIELD_BYTES - 1) >> 2);

export const countAt = (words: WordList, at: number): number => factsAt(words, at) >> COUNT_SHIFT;

export function wordAt(words: WordList, at: number): string {
  const start = words.byteOffset + (at + WORD_TEXT) * FIELD_BYTES;
  return Buffer.from(words.buffer, start, factsAt(words, at) & LENGTH_MASK).toString();
}

export function entriesOf(words: WordList): number[] {
  const entries: number[] = [];
  for (let at = 0; at < words.length; at = nextWord(words, at)) entries.push(at);
  return entries;
}

/** Allocates a word list in kernel memory after the input, which ends at `end`. Returns the list's address. */
function beginWords(end: number): number {
  const bytes = end - INPUT;
  // Almost every word takes at least three bytes of text, and each word needs two slots.
  const slots = Math.min(2 ** Math.ceil(Math.log2((bytes * 2) / 3 + 128)), MAX_SLOTS);
  // Reserve space for the hash table, one entry per two slots, and word text of up to three times the input size.
  const room = slots * (FIELD_BYTES + ((WORD_TEXT + 1) * FIELD_BYTES) / 2) + bytes * 3 + 256;
  return kernel.beginWords(roomAfter(end, room), slots);
}

const listBetween = (start: number, end: number): WordList =>
  new Int32Array(memory.bytes.buffer, start, (end - start) / FIELD_BYTES);

/** Returns the words of a plain string, without skipping markup. The list is valid only until the next kernel call. */
export function wordsIn(text: string): WordList {
  const end = loadText(text.normalize("NFC"));
  return listBetween(beginWords(end), kernel.addWords(INPUT, end, 1));
}

export const wordStrings = (words: WordList): string[] => entriesOf(words).map((at) => wordAt(words, at));

/** Builds one word list from a note's names, its other property values and the prose of its body. */
function wordsOfParts(names: string[], values: string[], document: Document): WordList {
  const [nameText, valueText] = [names.join("\n").normalize("NFC"), values.join("\n")];
  const bodyEnd = loadProse(document);
  // A UTF-16 code unit takes at most three bytes in UTF-8.
  const nameStart = roomAfter(bodyEnd, (nameText.length + valueText.length) * 3 + 2);
  const nameEnd = nameStart + memory.bytes.write(`${nameText}\n`, nameStart);
  const valueEnd = valueText === "" ? nameEnd : nameEnd + memory.bytes.write(`${valueText}\n`, nameEnd);
  kernel.blankAddresses(nameEnd, valueEnd);
  const start = beginWords(valueEnd);
  kernel.addWords(nameStart, nameEnd, NAME_WEIGHT);
  kernel.addWords(nameEnd, valueEnd, 1);
  return listBetween(start, kernel.addWords(INPUT + document.bodyStart, bodyEnd, 1));
}

/** Returns a note's words without keeping them. The list is valid only until the next kernel call. */
export function readWords(note: Note): WordList {
  const names = [note.name, note.title, ...note.aliases];
  const values: string[] = [];
  for (const value of scalarsOf(note.properties))
    if (typeof value === "number" || (typeof value === "string" && !names.includes(value))) values.push(String(value));
  return wordsOfParts(distinctFolded(names), values, note.source());
}

export const wordsOf = memoizeWeak((note: Note): WordList => readWords(note).slice());
