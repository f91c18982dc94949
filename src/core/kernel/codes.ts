// The numbers that the kernel and its callers share. This file is both TypeScript and AssemblyScript.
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
/** The first byte of U+0080 to U+00BF, among which are control characters. */
export const HIGH_CONTROL_LEAD = 0xc2;

/** What a function that looks for a position returns when there is none. */
export const NONE = -1;

// What a scan reports, as bits.
export const LINKS = 1;
export const TAGS = 2;
/** Headings, tasks and block ids. */
export const OUTLINE = 4;
export const COMMENTS = 8;
/** Every block, line and table cell. */
export const STRUCTURE = 16;
/** The note defines labels, and the host knows them. */
export const WITH_LABELS = 32;
export const ITEMS = 64;
/** Fenced code with its lines, and the block that is still open at the end. */
export const FENCES = 128;
/** Where each link, code span, tag and block id stands. */
export const SPANS = 256;
/** The tags and comments of HTML. */
export const HTML = 512;
/** What a reader does not see: HTML tags and comments, the addresses of links, and block ids. */
export const UNSEEN = 1024;

// What a scan reads unlike Obsidian, as further bits. `Syntax` in `markdown/facts.ts` describes them.
export const EXPLICIT_IDS = 1 << 16;
export const ADMONITIONS = 1 << 17;
export const MARKDOWN_IN_HTML = 1 << 18;
export const TOC_MARKER = 1 << 19;
export const MDX = 1 << 20;
export const PLAIN_BRACKETS = 1 << 21;
export const VUE_ATTRIBUTES = 1 << 22;

// What holds inline content.
export const PARAGRAPH = 0;
export const HEADING = 1;
export const CELL = 2;

/** The longest word that a needle looks for. */
export const MAX_NEEDLE_BYTES = 32;
/** From `plainYamlToJson`, beside NONE for text that it declines. */
export const INVALID_YAML = -2;
