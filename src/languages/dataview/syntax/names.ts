import { EMOJI, unicodePattern } from "../../../common/patterns.ts";
import { isAscii } from "../../../common/text.ts";

const emojiOrPunctuation = unicodePattern(`(${EMOJI})|[^\\p{L}\\w\\s-]`, "g");

function replacePunctuation(text: string, replacement: string): string {
  if (isAscii(text)) return text.replace(/[^\w\s-]/g, replacement);
  return text.replace(emojiOrPunctuation(), (_, emoji?: string) => emoji ?? replacement);
}

/** The name under which a query can spell any key: `Hello, World!` is also `hello-world`. */
export const sanitisedKey = (key: string): string => replacePunctuation(key.replace(/\s+/g, "-"), "").toLowerCase();

/** A heading as a link holds it: `Later: maybe (v2)!` is `Later maybe v2`. */
export const linkedHeading = (heading: string): string => replacePunctuation(heading, " ").replace(/\s+/g, " ").trim();
