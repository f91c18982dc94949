// What the word counter asks its caller. `markdown/host/letters.ts` has the other side.

/** What the character in this range is to a word, in the terms of `word-codes.ts`. */
export declare function foldLetter(start: i32, end: i32): i32;
