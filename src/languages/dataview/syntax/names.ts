import { EMOJI, unicodePattern } from "../../../common/patterns.ts";
import { isAscii } from "../../../common/text.ts";

const emojiOrPunctuation = unicodePattern(`(${EMOJI})|[^\\p{L}\\w\\s-]`, "g");

function replacePunctuation(text: string, replacement: string): string {
  if (isAscii(text)) return text.replace(/[^\w\s-]/g, replacement);
  return text.replace(emojiOrPunctuation(), (_, emoji?: string) => emoji ?? replacement);
}

/** Converts a key to the simplified name that queries can also use: `Hello, World!` becomes `hello-world`. */
export const sanitisedKey = (key: string): string => replacePunctuation(key.replace(/\s+/g, "-"), "").toLowerCase();

/** Normalizes a heading for use in a link: `Later: maybe (v2)!` becomes `Later maybe v2`. */
export const linkedHeading = (heading: string): string => replacePunctuation(heading, " ").replace(/\s+/g, " ").trim();
