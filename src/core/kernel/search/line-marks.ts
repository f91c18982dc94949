// Byte classes for the indentation and markers that can precede a line's content.
import { byteClass } from "../bytes";

export const QUOTE_MARK = byteClass("\t >");
/** Indentation, blockquote markers and list markers. */
export const CONTAINER_MARK = byteClass("\t >*+.)0-9-");
