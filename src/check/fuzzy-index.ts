import { countBefore } from "../common/collections.ts";
import { typoDistance } from "../common/suggest.ts";
import { fold } from "../common/text.ts";

const NEIGHBOURS = 4;

/** Reverses a string by UTF-16 code units. Using a buffer is much faster than using an array of characters. */
const reversed = (text: string): string => Buffer.from(text, "utf16le").reverse().swap16().toString("utf16le");
export const normalizeName = (text: string): string => fold(text).replace(/[\s_-]+/g, "");
const digitsOf = (text: string): string => text.replace(/\D/g, "");

interface Sorted {
  forwards: string[];
  backwards: string[];
}

function sortBothWays(keys: string[]): Sorted {
  // Reversing all keys as one string is several times faster than one at a time. Keys never contain a newline.
  return { backwards: reversed(keys.join("\n")).split("\n").sort(), forwards: keys.sort() };
}

function around(sorted: string[], probe: string): string[] {
  const at = countBefore(sorted, (each) => each < probe);
  return sorted.slice(Math.max(0, at - NEIGHBOURS), at + NEIGHBOURS);
}

/**
 * Finds the closest match for a misspelled name in logarithmic time. A typo leaves either the start or the end of a
 * name intact, so the correct name is nearby when the names are sorted forwards or backwards.
 */
export class FuzzyIndex {
  private readonly names = new Map<string, string>();
  private sorted: Sorted | undefined;

  constructor(
    names: string[],
    private readonly normalize = normalizeName,
  ) {
    for (const name of names.toReversed()) this.names.set(normalize(name), name);
  }

  private candidates(key: string): string[] {
    if (this.names.size <= 4 * NEIGHBOURS) return [...this.names.keys()];
    this.sorted ??= sortBothWays([...this.names.keys()]);
    const { forwards, backwards } = this.sorted;
    return [...around(forwards, key), ...reversed(around(backwards, reversed(key)).join("\n")).split("\n")];
  }

  nearest(name: string): string | undefined {
    const key = this.normalize(name);
    let best: string | undefined;
    let bestDistance = Infinity;
    for (const candidate of this.candidates(key)) {
      const distance = typoDistance(key, candidate);
      // Reject false matches: different digits (another day or chapter), "ink" for "link", "external" for "internal".
      if (
        distance < bestDistance &&
        digitsOf(candidate) === digitsOf(key) &&
        ((key.length > 5 && distance < 2) || key[0] === candidate[0])
      )
        [best, bestDistance] = [candidate, distance];
    }
    return best === undefined ? undefined : this.names.get(best);
  }
}
