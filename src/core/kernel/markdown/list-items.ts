// Tells the host where list items and footnotes begin and end, as `blocks.ts` opens and closes containers.
import { MAX_NESTING } from "../../../common/limits";
import { byteAt } from "../bytes";
import { SPANS } from "../codes";
import * as host from "../host";
import { Container, containers } from "./containers";
import { wants } from "./triggers";

const NO_LIST = 0;

/**
 * For each nesting depth, the last byte of the open list's marker, such as `-`, or `.` for `1.`. A new item continues
 * the list only if its marker ends in the same byte.
 */
const listMarks = new StaticArray<i32>(MAX_NESTING + 2);

class ListItems {
  /**
   * The last non-blank line so far, which is where a list item ends when it is closed. A line with only the `>` of open
   * blockquotes counts as blank.
   */
  private filledLine: i32 = 0;
  private filledLineEnd: i32 = 0;

  fillLine(line: i32, end: i32): void {
    this.filledLine = line;
    this.filledLineEnd = end;
  }

  closeFrom(depth: i32): void {
    host.closeContainers(depth, this.filledLine, this.filledLineEnd);
  }

  clear(): void {
    listMarks[0] = NO_LIST;
  }

  /** Reports the end of the items that this line does not continue. Call it before `containers.closeUnmatched`. */
  closeUnmatched(): void {
    if (!containers.allMatched) this.closeFrom(containers.matched);
  }

  /** Ends the list at the current depth. Called when a block other than a list item starts. */
  endList(): void {
    listMarks[containers.matched] = NO_LIST;
  }

  /** Reports the container whose marker was just consumed. Call it before `containers.push`. */
  openContainer(line: i32): void {
    this.closeUnmatched();
    const depth = containers.matched;
    const opened = containers.opened;
    const start = containers.markerStart;
    const end = containers.markerEnd;
    const mark = opened === Container.Item ? byteAt(end - 1) : NO_LIST;
    if (opened === Container.Item) host.item(start, end, line, depth, listMarks[depth] === mark, this.filledLine);
    else if (opened === Container.Footnote && wants(SPANS)) host.footnoteSpan(start, end, line, depth);
    else if (opened === Container.Admonition && wants(SPANS)) host.admonitionSpan(start, containers.first, line);
    listMarks[depth] = mark;
    listMarks[depth + 1] = NO_LIST;
    this.fillLine(line, containers.end);
  }
}

export const listItems = new ListItems();
