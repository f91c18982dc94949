import { find } from "../bytes";
import { COMMENTS, NONE } from "../codes";
import * as host from "../host";
import { wants } from "./triggers";

let isOpen = false;
let openedBlock: bool = false;
export let lastMarkEnd = 0;

export function resetCommentMarks(): void {
  isOpen = openedBlock = false;
  lastMarkEnd = 0;
}

export function reportCommentMark(at: i32, line: i32, startsLine: bool, blockLine: i32): void {
  isOpen = !isOpen;
  lastMarkEnd = at + 2;
  openedBlock = isOpen && startsLine;
  host.commentMark(at, line, startsLine, blockLine);
}

/**
 * Closes an open multi-line `%%` comment if this line of HTML or indented code contains `%%`. A `%%` on such a line can
 * end a comment that began earlier, but never starts a multi-line one here.
 */
export function closeCommentIn(start: i32, end: i32, line: i32): void {
  const at = openedBlock && wants(COMMENTS) ? find(start, end, "%%") : NONE;
  if (at !== NONE) reportCommentMark(at, line, at === start, line);
}
