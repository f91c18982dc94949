import type { Option } from "../questions/options.ts";

export type Token =
  | { kind: "positional"; value: string }
  /** `word` is the argument that contained the flag. `isInline` is true if it contained the value too, as in `-n5`. */
  | { kind: "option"; name: string; word: string; value: string | undefined; isInline: boolean };

export const takesValue = (flag: Option | undefined): boolean => flag !== undefined && flag.kind !== "toggle";

/**
 * Tokenizes a command line like Node's `parseArgs`, and a test checks that they agree. Importing `node:util` would add
 * a millisecond to every run. `isText` marks the words that are positionals despite a leading dash.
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
