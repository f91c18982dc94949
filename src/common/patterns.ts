const PICTURE = "\\p{Extended_Pictographic}[\\p{Emoji_Modifier}\\uFE0F]?";
/** Regular expression source for one emoji: a keycap, half of a flag, or a sequence of joined pictographs. */
export const EMOJI = `[#*\\d]\\uFE0F?\\u20E3|\\p{Regional_Indicator}|${PICTURE}(?:\\u200D${PICTURE})*`;

/** Compiles a pattern lazily, since Unicode property tables are slow to build. */
export function unicodePattern(source: string, flags = ""): () => RegExp {
  let pattern: RegExp | undefined;
  return () => (pattern ??= new RegExp(source, `u${flags}`));
}
