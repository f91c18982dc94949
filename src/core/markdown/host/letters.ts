import { BETWEEN_WORDS, IGNORED_MARK, UNSPACED } from "../../kernel/search/word-codes.ts";
import { textAt } from "./memory.ts";

/**
 * Marks that are dropped from words: accents, Hebrew and Arabic vowel points, soft hyphens, joiners and variation
 * selectors.
 */
const IGNORED_MARKS =
  "[\\u0300-\\u036f\\u0591-\\u05bd\\u05c1\\u05c2\\u064b-\\u065f\\xad\\u200c\\u200d\\u3099\\u309a\\ufe00-\\ufe0f]";
const UNSPACED_SCRIPTS = ["Han", "Hiragana", "Katakana", "Hangul", "Thai", "Lao", "Khmer", "Myanmar"];
/**
 * ASCII spellings that people often type for letters that Unicode normalization leaves unchanged, such as `ss` for `ß`.
 * The Greek final sigma maps to the ordinary one.
 */
const PLAIN: Record<string, string> = { ß: "ss", æ: "ae", œ: "oe", ø: "o", đ: "d", ł: "l", ı: "i", ς: "σ" };

let patterns: { silent: RegExp; letter: RegExp; unspaced: RegExp } | undefined;

export const letterHost = {
  foldLetter(start: number, end: number): number {
    patterns ??= {
      silent: new RegExp(IGNORED_MARKS, "g"),
      letter: /^[\p{L}\p{M}\p{Nd}]+$/u,
      unspaced: new RegExp(`[ー${UNSPACED_SCRIPTS.map((script) => `\\p{sc=${script}}`).join("")}]`, "u"),
    };
    const character = textAt(start, end);
    if (character.replace(patterns.silent, "") === "") return IGNORED_MARK;
    if (!patterns.letter.test(character)) return BETWEEN_WORDS;
    const wide = Buffer.from(character.normalize("NFKC"));
    if (wide.length === 3 && patterns.unspaced.test(wide.toString())) return wide.readUIntLE(0, 3) + UNSPACED;
    const bare = character.normalize("NFKD").toLowerCase().replace(patterns.silent, "").normalize("NFC");
    const folded = Buffer.from(PLAIN[bare] ?? bare);
    const bytes = folded.length <= 4 && patterns.letter.test(bare) ? folded : Buffer.from(character);
    return bytes.readUIntLE(0, bytes.length) | 0;
  },
};
