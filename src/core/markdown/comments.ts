import { countBefore } from "../../common/collections.ts";

export interface CommentMark {
  at: number;
  line: number;
  startsLine: boolean;
  /** The first line of the paragraph, heading or table row that contains this `%%`. */
  block: number;
}

/** A `%%` comment, including both delimiters. `end` and `endLine` are Infinity if it is never closed. */
export interface Comment {
  start: number;
  end: number;
  line: number;
  endLine: number;
}

/**
 * If a note has an odd number of `%%`, finds the one that is literal text, as in `100%%`: the first that would open a
 * comment mid-line without being closed in the same block. Returns its index, or -1.
 */
function strayIndex(marks: CommentMark[]): number {
  if (marks.length % 2 === 0) return -1;
  return marks.findIndex(
    ({ startsLine, block }, index) => index % 2 === 0 && !startsLine && marks[index + 1]?.block !== block,
  );
}

export function pairMarks(allMarks: CommentMark[]): Comment[] {
  const stray = strayIndex(allMarks);
  const comments: Comment[] = [];
  let open: Comment | undefined;
  allMarks.forEach(({ at, line }, index) => {
    if (index === stray) return;
    if (open) {
      open.end = at + "%%".length;
      open.endLine = line;
      open = undefined;
    } else {
      open = { start: at, end: Infinity, line, endLine: Infinity };
      comments.push(open);
    }
  });
  return comments;
}

export const beginsInComment = (line: number, comments: Comment[]): boolean =>
  line <= (comments[countBefore(comments, (comment) => comment.line < line) - 1]?.endLine ?? 0);

/** Filters out the items whose lines start inside a comment. */
export const outsideComments = <Item extends { line: number }>(items: Item[], comments: Comment[]): Item[] =>
  comments.length === 0 ? items : items.filter(({ line }) => !beginsInComment(line, comments));
