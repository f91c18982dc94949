export interface CommentMark {
  line: number;
  startsLine: boolean;
  /** The first line of its paragraph, heading or table row. */
  block: number;
}

/** When one `%%` is left over, it is taken to be one within a line that has no partner in its block, as in `100%%`. */
function strayIndex(marks: CommentMark[]): number {
  if (marks.length % 2 === 0) return -1;
  return marks.findIndex(
    ({ startsLine, block }, index) => index % 2 === 0 && !startsLine && marks[index + 1]?.block !== block,
  );
}

/** Leaves out the items, in line order, whose lines begin within a comment. One that is never closed runs to the end. */
export function outsideComments<Item extends { line: number }>(items: Item[], allMarks: CommentMark[]): Item[] {
  const stray = strayIndex(allMarks);
  const marks = allMarks.filter((_, index) => index !== stray);
  let passed = 0;
  return items.filter(({ line }) => {
    while ((marks[passed]?.line ?? line) < line) passed++;
    return passed % 2 === 0;
  });
}
