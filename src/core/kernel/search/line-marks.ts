// What may stand at the start of a line, before its content.
import { byteClass } from "../bytes";

export const QUOTE_MARK = byteClass("\t >");
/** Those, and the markers of list items. */
export const CONTAINER_MARK = byteClass("\t >*+.)0-9-");
