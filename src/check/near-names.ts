import { countBefore } from "../common/collections.ts";
import { typoDistance } from "../common/suggest.ts";
import { fold } from "../common/text.ts";

const NEIGHBOURS = 4;

const reversed = (text: string): string => Buffer.from(text, "utf16le").reverse().swap16().toString("utf16le");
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
  private readonly unreversed = new Map<string, string>();

  constructor(names: string[]) {
    for (const name of names.toReversed()) this.names.set(squeezed(name), name);
    this.forwards = [...this.names.keys()].sort();
    // All at once, which is several times as fast as one by one. No key holds a line end.
    this.backwards = reversed(this.forwards.join("\n")).split("\n").reverse();
    this.forwards.forEach((key, index) => void this.unreversed.set(this.backwards[index] ?? "", key));
    this.backwards.sort();
  }

  nearest(name: string): string | undefined {
    const key = squeezed(name);
    const around = (sorted: string[], probe: string): string[] => {
      const at = countBefore(sorted, (each) => each < probe);
      return sorted.slice(Math.max(0, at - NEIGHBOURS), at + NEIGHBOURS);
    };
    const endingAlike = around(this.backwards, reversed(key)).map((each) => this.unreversed.get(each) ?? "");
    let best: string | undefined;
    let bestDistance = Infinity;
    for (const candidate of [...around(this.forwards, key), ...endingAlike]) {
      const distance = typoDistance(key, candidate);
      // The note for another day or chapter is not a fix.
      if (distance < bestDistance && digitsOf(candidate) === digitsOf(key))
        [best, bestDistance] = [candidate, distance];
    }
    return best === undefined ? undefined : this.names.get(best);
  }
}
