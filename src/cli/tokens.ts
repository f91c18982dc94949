import type { Option } from "../questions/options.ts";

export type Token =
  | { kind: "positional"; value: string }
  /** `word` is the whole word in which the flag was typed; `isInline`, whether the value stood in it too. */
  | { kind: "option"; name: string; word: string; value: string | undefined; isInline: boolean };

export const takesValue = (flag: Option | undefined): boolean => flag !== undefined && flag.kind !== "toggle";

/**
 * Splits a command line as `parseArgs` does, which a test holds it to. Loading `node:util` for that would add a
 * millisecond to every run. A word for which `isText` holds is a positional though it begins with a dash.
 */
export function tokenize(words: string[], flags: Map<string, Option>, isText: (word: string) => boolean): Token[] {
  const tokens: Token[] = [];
  const pending = words.toReversed();
  let flagsAreOver = false;
  for (let word = pending.pop(); word !== undefined; word = pending.pop()) {
    if (flagsAreOver || word === "-" || !word.startsWith("-") || isText(word)) {
      tokens.push({ kind: "positional", value: word });
    } else if (word === "--") flagsAreOver = true;
    else if (word.startsWith("--")) {
      const equals = word.indexOf("=", 3);
      const name = word.slice(2, equals < 0 ? undefined : equals);
      const next = equals < 0 && takesValue(flags.get(name)) ? pending.pop() : undefined;
      tokens.push({
        kind: "option",
        name,
        word,
        value: equals < 0 ? next : word.slice(equals + 1),
        isInline: equals >= 0,
      });
    } else {
      for (let at = 1; at < word.length; at++) {
        const letter = word.charAt(at);
        const [name = letter, flag] = [...flags].find(([, { alias }]) => alias === letter) ?? [];
        // The rest of the word is the value, as in `-n5`.
        const rest = takesValue(flag) ? word.slice(at + 1) : "";
        const value = takesValue(flag) ? rest || pending.pop() : undefined;
        tokens.push({ kind: "option", name, word, value, isInline: rest !== "" });
        at += rest.length;
      }
    }
  }
  return tokens;
}
