import type { TagPair } from "./template-blocks.ts";
export type LinkKind = "wikilink" | "markdown" | "property";

export interface Link {
  /** The linked file as written. Empty for a link within the same note. */
  target: string;
  subpath: string | null;
  text: string | null;
  kind: LinkKind;
  embed: boolean;
  line: number;
  /**
   * The target with every percent-escape decoded, or null if that equals `target`. Like Obsidian, `target` keeps the
   * escapes of reserved characters, such as `%26` for `&`.
   */
  fullyDecoded: string | null;
  /** True for a reference link (`[text][label]`), which Obsidian does not index. */
  byReference: boolean;
  /** True if the link is inside a `%%` comment. Only `scanReview` and `scanSpans` set this. */
  inComment?: boolean;
  /** Set when the link comes from a site's template tag or an HTML attribute instead of Markdown syntax. */
  writtenAs?: "tag" | "html";
  /** For a link in frontmatter, the top-level property that contains it. */
  key?: string;
  /** For a link in frontmatter, true if it is only part of a longer string. Obsidian does not index such links. */
  inLongerText?: boolean;
}

export interface Tag {
  name: string;
  line: number;
}

export interface Heading {
  level: number;
  text: string;
  line: number;
  /**
   * The explicit id from `{#id}` or similar syntax. Site generators use it as the anchor instead of one derived from
   * the text.
   */
  id?: string;
}

export interface Task {
  status: string;
  text: string;
  line: number;
}

export interface ListItem {
  line: number;
  /** The item's last line, excluding its children. */
  endLine: number;
  /** The item's last line, including its children. */
  lastLine: number;
  /** The line of the parent item, or null at the top level. */
  parent: number | null;
  /** The first line of the outermost list that contains the item. */
  listLine: number;
  /** The list marker as written: `-`, `*`, `+`, `1.` or `1)`. */
  marker: string;
  /** The number of characters before the marker on its line. A tab counts as one. */
  column: number;
  /** The number of characters before the item's text, including the marker, any checkbox and the blanks after them. */
  textColumn: number;
  /** The character in the item's checkbox, or null if the item is not a task. */
  status: string | null;
}

/** A block id (`^id`) or an explicit id (`{#id}`). `id` is the bare name, without `^` or `{#…}`. */
export interface BlockId {
  id: string;
  line: number;
}

export interface Block {
  kind: "paragraph" | "heading" | "table" | "verbatim";
  line: number;
  endLine: number;
  /** The info string after a code block's opening fence. Empty for other blocks. */
  info: string;
}

export interface Table {
  line: number;
  header: string[];
  rows: string[][];
}

/** One line of a paragraph or heading, or one table cell, without blockquote and list markers. */
export interface TextLine {
  text: string;
  line: number;
  inParagraph: boolean;
  opensItem: boolean;
}

export interface References {
  tags: Tag[];
  links: Link[];
}

export interface Outline {
  headings: Heading[];
  tasks: Task[];
  blockIds: BlockId[];
  /** Explicit ids such as `{#id}`. Empty unless the syntax enables `explicitIds`. */
  ids: BlockId[];
}

export interface Structure extends Outline, References {
  items: ListItem[];
  blocks: Block[];
  tables: Table[];
  textLines: TextLine[];
  /**
   * A copy of `textLines` in which links, code, math and HTML are overwritten with backticks, so that only prose can
   * match.
   */
  prose: { text: string; line: number }[];
}

export interface Fence {
  line: number;
  /** The line of the closing fence, or the last line if there is none. */
  endLine: number;
  isClosed: boolean;
  /** The backticks or tildes of the opening fence. */
  marks: string;
  /** The info string after the opening fence, such as `js`. */
  info: string;
  /** The lines between the fences, without the markers and indentation of enclosing blockquotes and lists. */
  content: string;
}

/** A block or comment that is still open at the end of a note. */
export interface UnclosedBlock {
  kind: "code" | "math" | "comment" | "html-comment";
  line: number;
}

/** An opening or closing HTML tag. `html-tags.ts` parses its attributes. */
export interface HtmlTag {
  /** The element name in lowercase. */
  name: string;
  isClosing: boolean;
  /** The tag's source text, from `<` to `>`. */
  text: string;
  line: number;
}

/** The parts of a note's body that the `check` command inspects. */
export interface Review {
  links: Link[];
  fences: Fence[];
  /** The HTML tags outside comments that may have a URL attribute. */
  htmlTags: HtmlTag[];
  unclosed: UnclosedBlock[];
}

/** Options for the ways a site generator's Markdown differs from Obsidian's. */
export interface Syntax {
  /** Recognize explicit ids: `{#id}` and similar syntax, and the HTML attributes `id` and `name`. */
  explicitIds?: boolean;
  /** Parse text indented under `!!!`, `???`, `===` or `:` as Markdown instead of code. */
  admonitions?: boolean;
  /** Parse the content of HTML elements that have a `markdown` attribute as Markdown. */
  markdownInHtml?: boolean;
  /** Treat `[[toc]]` as a table-of-contents marker instead of a link. */
  tocMarker?: boolean;
  /**
   * Parse as MDX: `import` and `export` lines and comments in braces are skipped, indentation never starts a code
   * block, and HTML elements contain Markdown.
   */
  mdx?: boolean;
  /** Allow HTML attribute names to start with `@` or `#`, as in Vue. */
  vueAttributes?: boolean;
  /** Do not treat `[[Paper]](a.md)`, the citation `[[1]]` or the shell test `[[ -f a ]]` as wikilinks. */
  plainBrackets?: boolean;
  /**
   * The paired template tags, such as `{% comment %}` and `{% endcomment %}`, whose content is code or a comment and
   * must not be scanned.
   */
  templateBlocks?: TagPair | undefined;
}

/** A range in the note's full text, including frontmatter. The offsets are string indexes, as used by `slice`. */
export interface Span {
  start: number;
  end: number;
  line: number;
}

export interface InlineSpan extends Span {
  within: "paragraph" | "heading" | "cell";
  /**
   * The text that an inserted line must start with to stay in the same blockquotes and lists, such as `> `. Empty in a
   * table cell.
   */
  prefix: string;
  /** True if only blockquote, list or heading markers precede the span on its line or in its cell. */
  startsLine: boolean;
}

export interface WebLink extends Span {
  textEnd: number;
  /** The URL and title of an inline link, `[text](http… "title")`. */
  web: { address: string; title: string } | undefined;
  /** The destination of a reference link, `[text][label]`, taken from the label's definition. */
  destination: string | undefined;
}

/** The source ranges of everything that rendering replaces. Each list is sorted by `start`. */
export interface Spans {
  /**
   * Links into the vault, including the `!` of an embed. An image in a link's text is nested in that link's range.
   * `textEnd` is the offset of the `]` that ends the text.
   */
  links: (InlineSpan & { link: Link; textEnd: number })[];
  /** Markdown links and images that point outside the vault. */
  webLinks: WebLink[];
  /** Link reference definitions: `[label]: address "title"`. */
  definitions: Span[];
  /** Math spans and blocks, including the dollar signs. */
  math: (InlineSpan & { isBlock: boolean })[];
  /** Inline code spans, including the backticks. `code` is the displayed text. */
  code: (InlineSpan & { code: string })[];
  /**
   * Fenced code blocks, from the start of the opening fence to the end of the last line, excluding the final newline.
   */
  fences: (Span & Fence & { prefix: string })[];
  /** One span for each line of indented code, excluding the indentation. */
  indentedCode: Span[];
  /**
   * `%%` comments, including both delimiters. An unclosed one runs to the end of the note. The other lists still
   * include spans inside comments.
   */
  comments: Span[];
  /** Tags, including the `#`. */
  tags: (Span & Tag)[];
  /** Block ids, including the `^`. `isAlone` is true if the id starts its paragraph. */
  blockIds: (Span & BlockId & { isAlone: boolean })[];
  /** Footnote definitions, from `[^label]:` to the end of the footnote's last line. */
  footnotes: (Span & { label: string; prefix: string })[];
  /** Footnote references: `[^label]`. */
  footnoteCalls: (Span & { label: string; isDefined: boolean })[];
  /** Inline footnotes: `^[text]`. */
  inlineFootnotes: Span[];
  htmlBlocks: (Span & { prefix: string })[];
  /** HTML tags, both in HTML blocks and inline. */
  htmlTags: (Span & HtmlTag)[];
  /** HTML comments (`<!-- … -->`) and MDX comments. */
  htmlComments: Span[];
  /** Attribute lists such as `{#id .class}`. Always empty in an Obsidian vault, which has no such syntax. */
  attributes: (Span & { id: string | null })[];
  /** The text of each heading. */
  headings: (Span & { heading: Heading })[];
  /** The marker of each list item. `depth` is the number of enclosing blockquotes, items and footnotes. */
  items: (Span & { depth: number; continuesList: boolean })[];
  checkboxes: (Span & { status: string })[];
  /**
   * Callout markers such as `[!note]-`, up to the title. `level` is the title's heading level, or 0 if the title is not
   * a heading.
   */
  callouts: (Span & { kind: string; fold: string; level: number })[];
  /** Admonition markers such as `!!!`, up to the title. */
  admonitions: Span[];
}
