import { countBefore } from "../common/collections.ts";
import { typoDistance } from "../common/suggest.ts";
import { fold } from "../common/text.ts";

const NEIGHBOURS = 4;

const reversed = (text: string): string => text.split("").reverse().join("");
const squeezed = (text: string): string => fold(text).replace(/[\s_-]+/g, "");
const digitsOf = (text: string): string => text.replace(/\D/g, "");

/**
 * Finds the name that a misspelt one meant, in logarithmic time. A typo leaves the start or the end of a name intact,
 * so the right one is near it in the names sorted forwards or backwards.
 */
export class NearNames {
  private readonly names = new Map<string, string>();
  private readonly forwards: string[];
  private readonly backwards: string[];

  constructor(names: string[]) {
    for (const name of names.toReversed()) this.names.set(squeezed(name), name);
    this.forwards = [...this.names.keys()].sort();
    this.backwards = this.forwards.map(reversed).sort();
  }

  nearest(name: string): string | undefined {
    const key = squeezed(name);
    const around = (sorted: string[], probe: string): string[] => {
      const at = countBefore(sorted, (each) => each < probe);
      return sorted.slice(Math.max(0, at - NEIGHBOURS), at + NEIGHBOURS);
    };
    let best: string | undefined;
    let bestDistance = Infinity;
    for (const candidate of [...around(this.forwards, key), ...around(this.backwards, reversed(key)).map(reversed)]) {
      const distance = typoDistance(key, candidate);
      // The note for another day or chapter is not a fix.
      if (distance < bestDistance && digitsOf(candidate) === digitsOf(key))
        [best, bestDistance] = [candidate, distance];
    }
    return best === undefined ? undefined : this.names.get(best);
  }
}
