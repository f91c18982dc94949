// Constants shared by the kernel and its callers. This file must compile as both TypeScript and AssemblyScript.
export const TAB = 9;
export const NEWLINE = 10;
export const RETURN = 13;
export const SPACE = 32;
export const BANG = 33;
export const QUOTE = 34;
export const HASH = 35;
export const DOLLAR = 36;
export const PERCENT = 37;
export const AMPERSAND = 38;
export const APOSTROPHE = 39;
export const OPEN_PAREN = 40;
export const CLOSE_PAREN = 41;
export const STAR = 42;
export const PLUS = 43;
export const COMMA = 44;
export const DASH = 45;
export const DOT = 46;
export const SLASH = 47;
export const ZERO = 48;
export const ONE = 49;
export const COLON = 58;
export const SEMICOLON = 59;
export const LESS = 60;
export const EQUALS = 61;
export const GREATER = 62;
export const QUESTION = 63;
export const AT_SIGN = 64;
export const OPEN_BRACKET = 91;
export const BACKSLASH = 92;
export const CLOSE_BRACKET = 93;
export const CARET = 94;
export const UNDERSCORE = 95;
export const BACKTICK = 96;
export const OPEN_BRACE = 123;
export const PIPE = 124;
export const CLOSE_BRACE = 125;
export const TILDE = 126;
/** The UTF-8 lead byte of U+0080 to U+00BF, a range that includes the C1 control characters. */
export const HIGH_CONTROL_LEAD = 0xc2;

/** The "not found" result of functions that return a position. */
export const NONE = -1;

// Bit flags that select what a scan reports.
export const LINKS = 1;
export const TAGS = 2;
/** Report headings, tasks and block ids. */
export const OUTLINE = 4;
export const COMMENTS = 8;
/** Report every block, line and table cell. */
export const STRUCTURE = 16;
/**
 * Set when a note is scanned a second time to resolve `[text][label]` and `[^label]` against the definitions that the
 * first scan found.
 */
export const WITH_LABELS = 32;
export const ITEMS = 64;
/** Report fenced code blocks with their lines, and any block left unclosed at the end of the note. */
export const FENCES = 128;
/** Report the source range of each link, code span, tag and block id. */
export const SPANS = 256;
/** Report HTML tags and HTML comments. */
export const HTML = 512;
/** Report the ranges that are invisible when rendered: HTML tags and comments, link destinations and block ids. */
export const INVISIBLE = 1024;

// Bit flags that enable non-Obsidian syntax. `Syntax` in `markdown/facts.ts` describes each one.
export const EXPLICIT_IDS = 1 << 16;
export const ADMONITIONS = 1 << 17;
export const MARKDOWN_IN_HTML = 1 << 18;
export const TOC_MARKER = 1 << 19;
export const MDX = 1 << 20;
export const PLAIN_BRACKETS = 1 << 21;
export const VUE_ATTRIBUTES = 1 << 22;

// The kinds of block that contain inline content.
export const PARAGRAPH = 0;
export const HEADING = 1;
export const CELL = 2;

/** The maximum length of the word that the prefilter in `needle.ts` searches notes for. */
export const MAX_NEEDLE_BYTES = 32;
/**
 * Returned by `plainYamlToJson` for YAML that is certainly invalid. For YAML that may be valid but needs the full
 * parser, that function returns NONE instead.
 */
export const INVALID_YAML = -2;
