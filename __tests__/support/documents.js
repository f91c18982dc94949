import fc from "fast-check";
import { joined } from "./properties.js";

// biome-ignore format: the items are grouped by kind
const INLINE = [
  "word", "é", "日本", "1", "x#no", "##no", "(#no)", "#12", "#tag", "#a/b", "#a#b", "#été", "#a.", "\\#no", "&amp;",
  "[[Note]]", "[[Note#Part|text]]", "![[pic.png]]", "[[Note]]#after", "[[a\\|b]]", "\\[[no]]", "[[", "]]",
  "[text](Note.md)", "![alt](<a b.png>)", "[#in](b%20c.md 'title')", "[web](https://x.y/#no)", "[", "]", "](a.md)", "![",
  "[ref]", "[text][ref]", "[ref][]", "[^1]", "<https://x.y/#no>", "<b>", "</b>", '<a href="[[no]] #no">', "<a", ">",
  "`", "``", "`#no [[no]]`", "$", "$5", "$#no$", "$a", "b$", "$$x #no$$", "<!--", "-->", "<!-- #no -->", "\\", "|",
  "**#bold**", "*a*#next", "_see #last_", "%% #in %%", "^id",
];
// biome-ignore format: the items are grouped by kind
const PREFIXES = [
  "", "", "", "", " ", "  ", "   ", "    ", "\t", "> ", ">", "- ", "* ", "-\t", "1. ", "1) ", "- [ ] ", "- [x] ", "# ", "## ",
];
// biome-ignore format: the items are grouped by kind
const WHOLE_LINES = [
  "", "", "", "", "```", "````", "~~~", "``` js", "---", "===", "***", "<div>", "</div>", "<pre>", "</pre>", "<span>",
  "| a | b |", "| - | - |", "--|--", "[ref]: Target.md", "[^1]: #footnote", "$$\nx #no\n$$",
];

const line = fc
  .tuple(
    joined(fc.constantFrom(...PREFIXES), "", 2),
    fc.oneof(
      joined(fc.constantFrom(...INLINE), " ", 5),
      fc.constantFrom(...WHOLE_LINES.filter((text) => !text.includes("\n"))),
    ),
  )
  .map((parts) => parts.join(""));

/**
 * Inputs on which micromark departs from CommonMark: a lone HTML tag on a lazy continuation line, and an empty list
 * item that interrupts no paragraph.
 */
const MICROMARK_QUIRKS = [
  /\S.*\n[ \t>]*<\/?(?:span|pre|b|a [^>]*)>$/m,
  /\n(?:[ \t>]|[-*]\s|1[.)]\s)*(?:[-*]|1[.)])[ \t]*$/m,
  // The scanner reads a lone `^id` under a table as the table's block ID.
  /^[ \t>]*\^id$/m,
];

/**
 * Generates Markdown that mixes all constructs, but avoids the documented differences between the scanner and
 * micromark.
 */
export const documents = joined(
  fc.oneof({ arbitrary: line, weight: 2 }, fc.constantFrom(...WHOLE_LINES)),
  "\n",
  9,
).filter((text) => !MICROMARK_QUIRKS.some((quirk) => quirk.test(text)));

/** Generates runs of Markdown fragments with no separators, for properties that must be true of any text. */
export const jumbles = joined(
  fc.constantFrom(...INLINE, ...PREFIXES, ...WHOLE_LINES, "\n", "\n", "\n\n", "$$", "%%", ":"),
  "",
  25,
);
