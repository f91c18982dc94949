// The list of a note's words, as the kernel writes it. This file is both TypeScript and AssemblyScript.

// One entry a distinct word, made of 32-bit fields. These are their indexes.
export const WORD_HASH = 0;
/** The sum of the hashes of the phrases in which it stands. It is the same in two notes only if those phrases are. */
export const WORD_SETTING = 1;
/** From the lowest bit: the length of its spelling in bytes, the two flags below, and its count. */
export const WORD_FACTS = 2;
/** In UTF-8, padded with zeros to whole fields. */
export const WORD_SPELLING = 3;

export const LENGTH_MASK = 127;
/** It stands in a phrase that a template would supply: a heading, a label, a task, or several words in a row. */
export const IN_SET_PHRASE = 128;
/** It stands in a text whose words were counted more than once, as those of a name are. */
export const STRESSED = 256;
export const COUNT_SHIFT = 9;

// What the host says of a character: one of these, or up to four bytes of UTF-8 with the first in the lowest bits.
export const BETWEEN_WORDS = 1;
/** An accent, or another mark that a word is the same without. */
export const SILENT = 2;
/** Added to the three bytes of a character whose script is written without spaces. */
export const UNSPACED = 1 << 24;
