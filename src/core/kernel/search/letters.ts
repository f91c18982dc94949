// The callback that the word counter imports from JavaScript. It is implemented in `markdown/host/letters.ts`.

/**
 * Returns the character in this range in lowercase and without accents, as UTF-8 bytes packed into an integer. For a
 * character that is not a letter or digit, returns BETWEEN_WORDS or IGNORED_MARK from `word-codes.ts`.
 */
export declare function foldLetter(start: i32, end: i32): i32;
