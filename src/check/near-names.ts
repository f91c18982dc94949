import { countBefore } from "../common/collections.ts";
import { typoDistance } from "../common/suggest.ts";
import { fold } from "../common/text.ts";

const NEIGHBOURS = 4;

/** Backwards by UTF-16 units, through a buffer, which is much faster than an array of characters. */
const reversed = (text: string): string => Buffer.from(text, "utf16le").reverse().swap16().toString("utf16le");
export const squeezed = (text: string): string => fold(text).replace(/[\s_-]+/g, "");
const digitsOf = (text: string): string => text.replace(/\D/g, "");

interface Sorted {
  forwards: string[];
  backwards: string[];
}

function sortBothWays(keys: string[]): Sorted {
  // All at once, which is several times as fast as one by one. No key holds a line end.
  return { backwards: reversed(keys.join("\n")).split("\n").sort(), forwards: keys.sort() };
}

function around(sorted: string[], probe: string): string[] {
  const at = countBefore(sorted, (each) => each < probe);
  return sorted.slice(Math.max(0, at - NEIGHBOURS), at + NEIGHBOURS);
}

/**
 * Finds the name that a misspelt one meant, in logarithmic time. A typo leaves the start or the end of a name intact,
 * so the right one is near it in the names sorted forwards or backwards.
 */
export class NearNames {
  private readonly names = new Map<string, string>();
  private sorted: Sorted | undefined;

  constructor(
    names: string[],
    private readonly squeeze = squeezed,
  ) {
    for (const name of names.toReversed()) this.names.set(squeeze(name), name);
  }

  private candidates(key: string): string[] {
    if (this.names.size <= 4 * NEIGHBOURS) return [...this.names.keys()];
    this.sorted ??= sortBothWays([...this.names.keys()]);
    const { forwards, backwards } = this.sorted;
    return [...around(forwards, key), ...reversed(around(backwards, reversed(key)).join("\n")).split("\n")];
  }

  nearest(name: string): string | undefined {
    const key = this.squeeze(name);
    let best: string | undefined;
    let bestDistance = Infinity;
    for (const candidate of this.candidates(key)) {
      const distance = typoDistance(key, candidate);
      // The note for another day or chapter is not a fix, nor is "ink" for "link" or "external" for "internal".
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
