// Tells the host where list items begin and end, as `blocks.ts` opens and closes containers.
import { MAX_NESTING } from "../../common/limits";
import { byteAt } from "../bytes";
import * as host from "../host";
import { containers } from "./containers";

const NO_LIST = 0;

/** By depth, the last byte of the markers of the list that a new item would continue. */
const listMarks = new StaticArray<i32>(MAX_NESTING + 2);

class ListItems {
  /** The last line that held more than the marks of containers that were already open. */
  filledLine: i32 = 0;

  clear(): void {
    listMarks[0] = NO_LIST;
  }

  /** Before the containers that this line does not continue are closed. */
  closeUnmatched(): void {
    if (!containers.allMatched) host.closeItems(containers.matched, this.filledLine);
  }

  /** A block that is no item begins. */
  endList(): void {
    listMarks[containers.matched] = NO_LIST;
  }

  /** Before the container whose mark was just taken is pushed. */
  openContainer(line: i32): void {
    this.closeUnmatched();
    const depth = containers.matched;
    const mark = containers.openedItem ? byteAt(containers.markerEnd - 1) : NO_LIST;
    if (mark !== NO_LIST)
      host.item(containers.markerStart, containers.markerEnd, line, depth, listMarks[depth] === mark, this.filledLine);
    listMarks[depth] = mark;
    listMarks[depth + 1] = NO_LIST;
    this.filledLine = line;
  }
}

export const listItems = new ListItems();
