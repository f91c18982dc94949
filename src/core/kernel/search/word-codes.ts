// The layout of the word list that the kernel writes. This file must compile as both TypeScript and AssemblyScript.

// Each distinct word has one entry made of 32-bit fields. The `WORD_` constants are the field indexes.
export const WORD_HASH = 0;
/**
 * The sum of the hashes of the phrases that contain the word. A phrase is a run of words up to a newline or colon. If
 * two notes have the same sum for a word, they use it in the same phrases.
 */
export const WORD_CONTEXT = 1;
/** A packed field. From the lowest bit: the word's length in bytes, the two flags below, and the word's count. */
export const WORD_INFO = 2;
/** The word itself in UTF-8, zero-padded to a whole number of fields. */
export const WORD_TEXT = 3;

export const LENGTH_MASK = 127;
/**
 * Set if the word occurs in a phrase that could come from a template: a heading, a label, a task, or four or more
 * words.
 */
export const IN_BOILERPLATE = 128;
/** Set if the word occurs in text that was added with a weight above 1, such as the note's name. */
export const BOOSTED = 256;
export const COUNT_SHIFT = 9;

// `foldLetter` in `letters.ts` returns either a letter, as up to four UTF-8 bytes with the first in the lowest bits, or
// one of the codes below.
export const BETWEEN_WORDS = 1;
/** An accent or other mark that is dropped from words. */
export const IGNORED_MARK = 2;
/** A flag that `foldLetter` adds to its result for a character of a script written without spaces, such as Chinese. */
export const UNSPACED = 1 << 24;
