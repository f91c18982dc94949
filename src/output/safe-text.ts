/** Control characters, and the marks that reorder or break a line on screen. */
const UNSAFE = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;
const MAY_BE_UNSAFE = /[^ -~]/;
const CONTROL_PICTURES = 0x2400;

const picture = (character: string): string =>
  character < " " ? String.fromCharCode(CONTROL_PICTURES + character.charCodeAt(0)) : "\ufffd";

/** For a cell or a message: tabs and line ends become spaces, other control characters a picture of themselves. */
export function oneLine(text: string): string {
  return MAY_BE_UNSAFE.test(text)
    ? text.replace(UNSAFE, (character) => ("\t\n\r".includes(character) ? " " : picture(character)))
    : text;
}

/** For text of several lines. */
export function safeLines(text: string): string {
  return text.replace(UNSAFE, (character) => ("\t\n".includes(character) ? character : picture(character)));
}

/** JSON and YAML escape the first 32 characters themselves, but not these, on which terminals also act. */
export function escapeHighControls(serialized: string): string {
  return serialized.replace(/[\x7f-\x9f]/g, (character) => `\\u00${character.charCodeAt(0).toString(16)}`);
}
