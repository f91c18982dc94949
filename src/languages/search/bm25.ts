/** The standard BM25 constants: k1 (term frequency saturation) and b (length normalization). */
const SATURATION = 1.2;
const LENGTH_WEIGHT = 0.75;

/** BM25's term frequency score, from 0 up to 1. `length` is the note's length divided by the average length. */
export function saturated(count: number, length: number): number {
  return count / (count + SATURATION * (1 - LENGTH_WEIGHT + LENGTH_WEIGHT * length));
}
