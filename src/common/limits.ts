/** Limits on input. `docs/specs/files.md` documents them for users. */
export const MAX_NOTE_BYTES = 64 << 20;
export const MAX_FRONTMATTER_BYTES = 1 << 20;
export const MAX_YAML_ALIASES = 100;
/** The maximum nesting depth of YAML, of an expression, and of quotes and lists. */
export const MAX_NESTING = 200;
/** The maximum length of a string or list that an expression may build. */
export const MAX_VALUE_SIZE = 1_000_000;
/** The maximum number of list items that one expression may visit for one file. */
export const MAX_EXPRESSION_STEPS = 10_000_000;
/**
 * The maximum total size of the values that one query builds for all its rows. A list item counts as 1, and so do 32
 * characters of text.
 */
export const MAX_KEPT_STEPS = 10_000_000;
/** The maximum length of a format for a date or a duration. */
export const MAX_FORMAT_LENGTH = 1000;
/** The maximum size, in characters, of the result of a query that runs inside a note or script. */
export const MAX_RESULT_SIZE = 10_000_000;
