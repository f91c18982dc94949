// Text edits as ranges to replace. Several passes can each contribute edits, which are then applied together.
import { countBefore } from "./collections.ts";

/** A half-open range of a string, as in `slice`. */
export interface Range {
  start: number;
  end: number;
}

/** Replaces a range with `text`. */
export interface Edit extends Range {
  text: string;
}

export const removal = ({ start, end }: Range): Edit => ({ start, end, text: "" });

export const lineStartAt = (text: string, at: number): number => (at === 0 ? 0 : text.lastIndexOf("\n", at - 1) + 1);

export function lineEndAt(text: string, at: number): number {
  const end = text.indexOf("\n", at);
  return end < 0 ? text.length : end;
}

/** Returns the items of a sorted list that start within a range. */
export function startingIn<Item extends Range>(items: Item[], { start, end }: Range): Item[] {
  const first = countBefore(items, (item) => item.start < start);
  return items.slice(
    first,
    countBefore(items, (item) => item.start < end),
  );
}

/** Returns the items of a sorted list that lie entirely within a range. */
export const within = <Item extends Range>(items: Item[], range: Range): Item[] =>
  startingIn(items, range).filter(({ end }) => end <= range.end);

/** True if a position is in one of the ranges, which must be sorted and disjoint. */
export function isInside(ranges: Range[], at: number): boolean {
  return at < (ranges[countBefore(ranges, ({ start }) => start <= at) - 1]?.end ?? 0);
}

/**
 * Sorts edits and removes overlaps. An edit inside an earlier one is dropped, and a partly overlapping one is trimmed.
 */
export function sortEdits(edits: Edit[]): Edit[] {
  const kept: Edit[] = [];
  let reached = 0;
  for (const edit of edits.toSorted((a, b) => a.start - b.start || b.end - a.end)) {
    if (edit.start >= reached) kept.push(edit);
    else if (edit.end > reached) kept.push({ ...edit, start: reached });
    reached = Math.max(reached, edit.end);
  }
  return kept;
}

/**
 * Applies edits to the text, and returns the part that `range` covers. The edits must be sorted and disjoint, as
 * `sortEdits` returns them.
 */
export function applyEdits(text: string, edits: Edit[], range: Range = { start: 0, end: text.length }): string {
  let result = "";
  let at = range.start;
  for (const edit of edits) {
    result += text.slice(at, Math.max(at, edit.start)) + edit.text;
    at = edit.end;
  }
  return result + text.slice(at, Math.max(at, range.end));
}

/** Maps a position in the edited text back to the original. Inserted text maps to the start of what it replaced. */
export function positionBefore(edits: Edit[], position: number): number {
  let shift = 0;
  for (const { start, end, text } of edits) {
    if (position < start + shift) break;
    if (position < start + shift + text.length) return start;
    shift += text.length - (end - start);
  }
  return position - shift;
}

/**
 * Returns a function that maps a position in the original text to its position in the edited text. The edits must be
 * sorted and disjoint, as `sortEdits` returns them.
 */
export function positionsAfter(edits: Edit[]): (position: number) => number {
  const shifts = [0];
  for (const { start, end, text } of edits) shifts.push((shifts.at(-1) ?? 0) + text.length - (end - start));
  return (position) => position + (shifts[countBefore(edits, ({ end }) => end <= position)] ?? 0);
}
