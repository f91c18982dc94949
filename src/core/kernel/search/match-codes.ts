// The encoding of the result of `countMatches`. This file must compile as both TypeScript and AssemblyScript.

/**
 * Returned when comparing bytes could give a wrong count, as when a combining accent follows a match. The caller must
 * then decode the note and count matches in the string.
 */
export const NEEDS_DECODING = -1;
/** Set if a match is on a line that looks like a heading. */
export const MAY_BE_IN_HEADING = 1;
/** Set in addition to `MAY_BE_IN_HEADING` if the line is certainly a heading. */
export const IN_HEADING = 2;
/** Set if at least one match is not part of a property name, meaning a `key:` at the start of a line. */
export const OUTSIDE_KEYS = 4;
/** Added once per match, so the match count is stored in the bits above the flags. */
export const ONE_MATCH = 8;
