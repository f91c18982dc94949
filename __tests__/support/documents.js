import fc from "fast-check";
import { joined } from "./properties.js";

// biome-ignore format: by kind
const INLINE = [
  "word", "é", "日本", "1", "x#no", "##no", "(#no)", "#12", "#tag", "#a/b", "#a#b", "#été", "#a.", "\\#no", "&amp;",
  "[[Note]]", "[[Note#Part|text]]", "![[pic.png]]", "[[Note]]#after", "[[a\\|b]]", "\\[[no]]", "[[", "]]",
  "[text](Note.md)", "![alt](<a b.png>)", "[#in](b%20c.md 'title')", "[web](https://x.y/#no)", "[", "]", "](a.md)", "![",
  "[ref]", "[text][ref]", "[ref][]", "[^1]", "<https://x.y/#no>", "<b>", "</b>", '<a href="[[no]] #no">', "<a", ">",
  "`", "``", "`#no [[no]]`", "$", "$5", "$#no$", "$a", "b$", "$$x #no$$", "<!--", "-->", "<!-- #no -->", "\\", "|",
  "**#bold**", "*a*#next", "_see #last_", "%% #in %%", "^id",
];
// biome-ignore format: by kind
const PREFIXES = [
  "", "", "", "", " ", "  ", "   ", "    ", "\t", "> ", ">", "- ", "* ", "-\t", "1. ", "1) ", "- [ ] ", "- [x] ", "# ", "## ",
];
// biome-ignore format: by kind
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

/** Where micromark departs from CommonMark: a lone tag on a lazy line, and an empty item that interrupts no paragraph. */
const MICROMARK_QUIRKS = [
  /\S.*\n[ \t>]*<\/?(?:span|pre|b|a [^>]*)>$/m,
  /\n(?:[ \t>]|[-*]\s|1[.)]\s)*(?:[-*]|1[.)])[ \t]*$/m,
  // Under a table, the scanner takes this for the table's id.
  /^[ \t>]*\^id$/m,
];

/** Markdown in which every construct meets every other, clear of the differences that the reading rules list. */
export const documents = joined(
  fc.oneof({ arbitrary: line, weight: 2 }, fc.constantFrom(...WHOLE_LINES)),
  "\n",
  9,
).filter((text) => !MICROMARK_QUIRKS.some((quirk) => quirk.test(text)));

/** The same pieces with nothing between them, for what must hold of any text. */
export const jumbles = joined(
  fc.constantFrom(...INLINE, ...PREFIXES, ...WHOLE_LINES, "\n", "\n", "\n\n", "$$", "%%", ":"),
  "",
  25,
);
