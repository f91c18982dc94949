/** BM25's usual constants: how fast repeats stop counting, and how much a long note is held against them. */
const SATURATION = 1.2;
const LENGTH_WEIGHT = 0.75;

/** From 0 towards 1: what so many uses of a word are worth in a note of this length, where the average is 1. */
export function saturated(count: number, length: number): number {
  return count / (count + SATURATION * (1 - LENGTH_WEIGHT + LENGTH_WEIGHT * length));
}
