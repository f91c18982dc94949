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
}

export interface Tag {
  name: string;
  line: number;
}

export interface Heading {
  level: number;
  text: string;
  line: number;
}

export interface Task {
  status: string;
  text: string;
  line: number;
}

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

/** One line of a paragraph, without the marks of the quotes and lists around it. */
export interface TextLine {
  text: string;
  line: number;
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
}

export interface Structure extends Outline, References {
  blocks: Block[];
  tables: Table[];
  paragraphLines: TextLine[];
  /** The lines of inline content with links, code, math and HTML blanked out. */
  prose: { text: string; line: number }[];
}
