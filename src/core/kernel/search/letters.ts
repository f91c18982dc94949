// The callback that the word counter imports from JavaScript. It is implemented in `markdown/host/letters.ts`.

/**
 * Returns the character in this range without case or accents, or a special code. `word-codes.ts` defines the encoding.
 */
export declare function foldLetter(start: i32, end: i32): i32;
