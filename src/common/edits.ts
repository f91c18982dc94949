// Changes to a text, as ranges to replace. Several passes can each give theirs, and all are applied at once.
import { countBefore } from "./collections.ts";

/** A part of a text, as `slice` takes it. */
export interface Range {
  start: number;
  end: number;
}

/** Puts `text` in place of a range. */
export interface Edit extends Range {
  text: string;
}

export const removal = ({ start, end }: Range): Edit => ({ start, end, text: "" });

export const lineStartAt = (text: string, at: number): number => (at === 0 ? 0 : text.lastIndexOf("\n", at - 1) + 1);

export function lineEndAt(text: string, at: number): number {
  const end = text.indexOf("\n", at);
  return end < 0 ? text.length : end;
}

/** Those of a sorted list that start in a range. */
export function startingIn<Item extends Range>(items: Item[], { start, end }: Range): Item[] {
  const first = countBefore(items, (item) => item.start < start);
  return items.slice(
    first,
    countBefore(items, (item) => item.start < end),
  );
}

/** Those of a sorted list that lie wholly in a range. */
export const within = <Item extends Range>(items: Item[], range: Range): Item[] =>
  startingIn(items, range).filter(({ end }) => end <= range.end);

/** Whether a position lies in one of the ranges, which are sorted and apart. */
export function isInside(ranges: Range[], at: number): boolean {
  return at < (ranges[countBefore(ranges, ({ start }) => start <= at) - 1]?.end ?? 0);
}

/** Sorted and apart. An edit within an earlier one is dropped, and one that overlaps it is shortened. */
export function ordered(edits: Edit[]): Edit[] {
  const kept: Edit[] = [];
  let reached = 0;
  for (const edit of edits.toSorted((a, b) => a.start - b.start || b.end - a.end)) {
    if (edit.start >= reached) kept.push(edit);
    else if (edit.end > reached) kept.push({ ...edit, start: reached });
    reached = Math.max(reached, edit.end);
  }
  return kept;
}

/** The edits must be `ordered`. */
export function edited(text: string, edits: Edit[], range: Range = { start: 0, end: text.length }): string {
  let result = "";
  let at = range.start;
  for (const edit of edits) {
    result += text.slice(at, Math.max(at, edit.start)) + edit.text;
    at = edit.end;
  }
  return result + text.slice(at, Math.max(at, range.end));
}

/** Tells where a position stands once the `ordered` edits are made. */
export function positionsAfter(edits: Edit[]): (position: number) => number {
  const shifts = [0];
  for (const { start, end, text } of edits) shifts.push((shifts.at(-1) ?? 0) + text.length - (end - start));
  return (position) => position + (shifts[countBefore(edits, ({ end }) => end <= position)] ?? 0);
}
