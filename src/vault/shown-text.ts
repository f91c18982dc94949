import { unescapeMarkdown } from "../markdown/links.ts";

const LINK = /(?<!!)\[([^[\]]*)\](?:\([^()]*\)|\[[^[\]]*\])/g;
const PICTURE_HTML_OR_FOOTNOTE = /!\[[^[\]]*\]\([^()]*\)|(?<!\\)<[a-z/!][^<>]*>|\[\^[^[\]]*\]/gi;
/** Underscores within a word, as in `snake_case`, are none. */
const EMPHASIS = /(?<![\\\w])(_{1,3})(?=[^\s_])(.{1,200}?)\1(?!\w)|(?<!\\)(\*{1,3})(?=[^\s*])(.{1,200}?)\3/g;
const CODE = /`{1,3}([^`]+)`{1,3}/g;

/** A heading as its page shows it: code and links by their text, and no pictures, HTML or marks of emphasis. */
export function shownText(heading: string): string {
  const text = heading
    // Escaped, the punctuation in code passes the next steps untouched.
    .replace(CODE, (_, code: string) => code.replace(/[!-/:-@[-`{-~]/g, (mark) => `&#${mark.charCodeAt(0)};`))
    .replace(PICTURE_HTML_OR_FOOTNOTE, "")
    .replace(LINK, "$1")
    .replace(EMPHASIS, "$2$4")
    .trim();
  return unescapeMarkdown(text);
}
