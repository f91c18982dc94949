/** Matches control characters, and the Unicode marks that reorder or break a line on screen. */
const UNSAFE = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;
const MAY_BE_UNSAFE = /[^ -~]/;
const CONTROL_PICTURES = 0x2400;

const picture = (character: string): string =>
  character < " " ? String.fromCharCode(CONTROL_PICTURES + character.charCodeAt(0)) : "\ufffd";

/**
 * Makes text safe for a cell or message: tabs and newlines become spaces, and other control characters become visible
 * symbols.
 */
export function oneLine(text: string): string {
  return MAY_BE_UNSAFE.test(text)
    ? text.replace(UNSAFE, (character) => ("\t\n\r".includes(character) ? " " : picture(character)))
    : text;
}

/** Like `oneLine`, but keeps tabs and newlines. */
export function safeLines(text: string): string {
  return text.replace(UNSAFE, (character) => ("\t\n".includes(character) ? character : picture(character)));
}

/** Escapes DEL and the C1 control characters, which terminals act on but JSON and YAML leave unescaped. */
export function escapeHighControls(serialized: string): string {
  return serialized.replace(/[\x7f-\x9f]/g, (character) => `\\u00${character.charCodeAt(0).toString(16)}`);
}
