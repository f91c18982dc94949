import { isInside } from "../../../common/edits.ts";
import { type Comment, type CommentMark, pairMarks } from "../comments.ts";

let marks: CommentMark[] = [];
let inHtml: Comment[] = [];

export function beginComments(): void {
  marks = [];
  inHtml = [];
}

export function foundComments(): Comment[] {
  const paired = pairMarks(marks);
  if (inHtml.length === 0) return paired;
  return paired.concat(inHtml.filter(({ start }) => !isInside(paired, start))).sort((a, b) => a.start - b.start);
}

export const commentHost = {
  commentMark(at: number, line: number, startsLine: number, block: number): void {
    marks.push({ at, line, startsLine: startsLine === 1, block });
  },
  commentInHtml(start: number, end: number, line: number): void {
    // `endLine` is only used to hide list items and fences. An HTML block has neither, so the start line is good
    // enough.
    inHtml.push({ start, end, line, endLine: line });
  },
};
