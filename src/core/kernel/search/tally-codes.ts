// What `tallyText` returns. This file is both TypeScript and AssemblyScript.

/** Some character may fold into the text or out of it, so the caller must decode and count for itself. */
export const IN_DOUBT = -1;
/** Set if a match is on a line that looks like a heading. */
export const MAY_BE_IN_HEADING = 1;
/** Set as well if that line is one for certain. */
export const IN_HEADING = 2;
/** Set if a match is anywhere but in the `key:` that begins a line. */
export const BEYOND_KEYS = 4;
/** The count is in the bits from this one up. */
export const ONE_MATCH = 8;
