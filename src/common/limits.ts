/** Every bound on input. `docs/reading.md` states them for users. */
export const MAX_NOTE_BYTES = 64 << 20;
export const MAX_FRONTMATTER_BYTES = 1 << 20;
export const MAX_YAML_ALIASES = 100;
/** Levels of YAML, of a query or expression, and of quotes and lists. */
export const MAX_NESTING = 200;
/** Characters in a text, or items in a list, that an expression may build. */
export const MAX_VALUE_SIZE = 1_000_000;
/** List items that one expression may visit for one file. */
export const MAX_EXPRESSION_STEPS = 10_000_000;
