import { type Comment, type CommentMark, pairMarks } from "../comments.ts";

let marks: CommentMark[] = [];

export function beginComments(): void {
  marks = [];
}

export const foundComments = (): Comment[] => pairMarks(marks);

export const commentHost = {
  commentMark(at: number, line: number, startsLine: number, block: number): void {
    marks.push({ at, line, startsLine: startsLine === 1, block });
  },
};
