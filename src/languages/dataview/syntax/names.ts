import { isAscii } from "../../../common/text.ts";

const PICTURE = "\\p{Extended_Pictographic}[\\p{Emoji_Modifier}\\uFE0F]?";
/** The source of a pattern for one emoji: a key cap, half of a flag, or pictures joined into one. */
export const EMOJI = `[#*\\d]\\uFE0F?\\u20E3|\\p{Regional_Indicator}|${PICTURE}(?:\\u200D${PICTURE})*`;

/** Makes a pattern when it is first used, since the tables of Unicode properties take a while to build. */
export function unicodePattern(source: string, flags: string): () => RegExp {
  let pattern: RegExp | undefined;
  return () => (pattern ??= new RegExp(source, `u${flags}`));
}

const emojiOrPunctuation = unicodePattern(`(${EMOJI})|[^\\p{L}\\w\\s-]`, "g");

function replacePunctuation(text: string, replacement: string): string {
  if (isAscii(text)) return text.replace(/[^\w\s-]/g, replacement);
  return text.replace(emojiOrPunctuation(), (_, emoji?: string) => emoji ?? replacement);
}

/** The name under which a query can spell any key: `Hello, World!` is also `hello-world`. */
export const sanitisedKey = (key: string): string => replacePunctuation(key.replace(/\s+/g, "-"), "").toLowerCase();

/** A heading as a link holds it: `Later: maybe (v2)!` is `Later maybe v2`. */
export const linkedHeading = (heading: string): string => replacePunctuation(heading, " ").replace(/\s+/g, " ").trim();
