import type { TagPair } from "./template-blocks.ts";
export type LinkKind = "wikilink" | "markdown" | "property";

export interface Link {
  /** Empty for a link into the same note. */
  target: string;
  subpath: string | null;
  text: string | null;
  kind: LinkKind;
  embed: boolean;
  line: number;
  /** The target with every percent-escape decoded, when Obsidian's decoding leaves some. */
  fullyDecoded: string | null;
  /** Written `[text][label]`, which Obsidian does not index. */
  byReference: boolean;
  /** It stands within `%%` marks. Only `scanReview` and `scanSpans` tell. */
  inComment?: boolean;
  /** Where Markdown itself does not spell the address: a site's template tag does, or an attribute in HTML. */
  writtenAs?: "tag" | "html";
  /** Of a property link: the top-level property that holds it. */
  key?: string;
  /** Of a property link: it is only part of a longer text, which Obsidian does not index. */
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
  /** From `{#id}` or its kin. Site generators use it in place of the slug. */
  id?: string;
}

export interface Task {
  status: string;
  text: string;
  line: number;
}

export interface ListItem {
  line: number;
  /** The last of its own lines, before its first child. */
  endLine: number;
  /** The last line with its children. */
  lastLine: number;
  /** The line of the item that holds it. */
  parent: number | null;
  /** The first line of its outermost list. */
  listLine: number;
  /** As written: `-`, `*`, `+`, `1.` or `1)`. */
  marker: string;
  /** How many characters stand before the marker on its line. A tab is one. */
  column: number;
  /** How many stand before its text, which follows the marker, any checkbox, and the blanks after them. */
  textColumn: number;
  /** The character in its checkbox. */
  status: string | null;
}

/** `^id`, or an explicit id such as `{#id}`, without its marks. */
export interface BlockId {
  id: string;
  line: number;
}

export interface Block {
  kind: "paragraph" | "heading" | "table" | "verbatim";
  line: number;
  endLine: number;
  /** What follows the opening fence of a code block. */
  info: string;
}

export interface Table {
  line: number;
  header: string[];
  rows: string[][];
}

/** One line of a paragraph or heading, or one cell, without the marks of the quotes and lists around it. */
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
  /** Empty unless the syntax has `explicitIds`. */
  ids: BlockId[];
}

export interface Structure extends Outline, References {
  items: ListItem[];
  blocks: Block[];
  tables: Table[];
  textLines: TextLine[];
  /** The same lines with links, code, math and HTML blanked out. */
  prose: { text: string; line: number }[];
}

export interface Fence {
  line: number;
  /** The line of the closing fence, or the last line if there is none. */
  endLine: number;
  isClosed: boolean;
  /** The backticks or tildes of the opening fence. */
  marks: string;
  /** What follows the opening fence. */
  info: string;
  /** The lines between the fences, without the marks and indentation of the quotes and lists around them. */
  content: string;
}

/** What is still open at the end of a note. */
export interface UnclosedBlock {
  kind: "code" | "math" | "comment" | "html-comment";
  line: number;
}

/** An opening or closing tag. `html-tags.ts` reads its attributes. */
export interface HtmlTag {
  /** In lower case. */
  name: string;
  isClosing: boolean;
  /** From `<` to `>`. */
  text: string;
  line: number;
}

/** What `check` needs of a note's body. */
export interface Review {
  links: Link[];
  fences: Fence[];
  /** Those outside comments that may hold an address. */
  htmlTags: HtmlTag[];
  unclosed: UnclosedBlock[];
}

/** What a site's generator reads beyond, or unlike, Obsidian. */
export interface Syntax {
  /** `{#id}` and its kin, and `id` or `name` in HTML. */
  explicitIds?: boolean;
  /** What is indented under the marks `!!!`, `???`, `===` and `:` is Markdown. */
  admonitions?: boolean;
  /** An element with the attribute `markdown` holds Markdown. */
  markdownInHtml?: boolean;
  /** `[[toc]]` is no link. */
  tocMarker?: boolean;
  /** Imports, exports and comments in braces are code, indentation makes none, and elements hold Markdown. */
  mdx?: boolean;
  /** The name of an attribute in HTML may begin with `@` or `#`. */
  vueAttributes?: boolean;
  /** `[[Paper]](a.md)`, the citation `[[1]]` and the shell's `[[ -f a ]]` are no wikilinks. */
  plainBrackets?: boolean;
  /** What stands between these tags is code or a comment. */
  templateBlocks?: TagPair | undefined;
}

/** A range of the note's whole text, frontmatter included, as `slice` takes it. */
export interface Span {
  start: number;
  end: number;
  line: number;
}

export interface InlineSpan extends Span {
  within: "paragraph" | "heading" | "cell";
  /** What a further line must begin with to stay in the same quotes and lists. Empty in a cell. */
  prefix: string;
  /** Only the marks of quotes, items and headings stand before it on its line, or in its cell. */
  startsLine: boolean;
}

export interface WebLink extends Span {
  textEnd: number;
  /** Of one that is written `[text](http… "title")`. */
  web: { address: string; title: string } | undefined;
  /** Of one that is written `[text][label]`: what that label is defined as. */
  destination: string | undefined;
}

/** Where the things stand that rendering replaces. Each list is in the order of `start`. */
export interface Spans {
  /**
   * With the `!` of an embed. An image within a link's text lies inside that link's range. `textEnd` is the `]` that ends
   * the text.
   */
  links: (InlineSpan & { link: Link; textEnd: number })[];
  /** The Markdown links and images that do not lead into the vault. */
  webLinks: WebLink[];
  /** `[label]: address "title"`. */
  definitions: Span[];
  /** With the dollar signs. */
  math: (InlineSpan & { isBlock: boolean })[];
  /** With the backticks. `code` is what a reader sees. */
  code: (InlineSpan & { code: string })[];
  /** From the first character of the opening fence to the end of the last line, without its line break. */
  fences: (Span & Fence & { prefix: string })[];
  /** Each of its lines, without the indentation. */
  indentedCode: Span[];
  /** With both `%%`. One that is never closed runs to the end. The other lists also hold what stands within these. */
  comments: Span[];
  /** With the `#`. */
  tags: (Span & Tag)[];
  /** With the `^`. One that `isAlone` begins its paragraph. */
  blockIds: (Span & BlockId & { isAlone: boolean })[];
  /** From `[^label]:` to the end of the footnote's last line. */
  footnotes: (Span & { label: string; prefix: string })[];
  /** `[^label]`. */
  footnoteCalls: (Span & { label: string; isDefined: boolean })[];
  /** `^[text]`. */
  inlineFootnotes: Span[];
  htmlBlocks: (Span & { prefix: string })[];
  /** In blocks of HTML and within sentences. */
  htmlTags: (Span & HtmlTag)[];
  /** `<!-- … -->`, and the comments of MDX. */
  htmlComments: Span[];
  /** `{#id .class}`, outside Obsidian. */
  attributes: (Span & { id: string | null })[];
  /** The text of each heading. */
  headings: (Span & { heading: Heading })[];
  /** The marker of each list item. `depth` counts the quotes, items and footnotes around it. */
  items: (Span & { depth: number; continuesList: boolean })[];
  checkboxes: (Span & { status: string })[];
  /** `[!kind]-` up to its title. The `level` is 0 unless that title is a heading. */
  callouts: (Span & { kind: string; fold: string; level: number })[];
  /** A site's `!!!` and its kin, up to the title. */
  admonitions: Span[];
}
