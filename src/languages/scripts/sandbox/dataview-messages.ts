// What the host and the program for DataviewJS say to each other.
import type { JsonObject } from "../../../common/json.ts";

export type LinkType = "file" | "header" | "block";

/** A value of the query language on its way in or out. */
export type Sent =
  | null
  | boolean
  | number
  | string
  | Sent[]
  /** NaN and the infinities, which JSON lacks. */
  | { kind: "number"; text: string }
  /** Without a zone, it is in the local one. */
  | { kind: "date"; millis: number; zone?: string }
  | { kind: "duration"; units: Record<string, number> }
  | { kind: "link"; path: string; display?: string; embed?: boolean; type?: LinkType; subpath?: string }
  | { kind: "web"; url: string; display: string }
  | { kind: "object"; entries: [string, Sent][] }
  /** A page, its `file` or a list item. It stays with the host, and its fields cross one by one as they are read. */
  | { kind: "remote"; id: number; isFile?: boolean; changes?: [string, Sent][] }
  /** A script's function, which the host can call by its id. */
  | { kind: "function"; id: number }
  | { kind: "element"; element: SentNode };

/** A part of what a script has built: a text, an element, or the place of one of the blocks that it has shown. */
export type SentNode =
  string | { block: number } | { tag: string; attributes: [string, string][]; children: SentNode[] };

/** How far a script has come once nothing more can happen. */
export type Ending = { isWaiting: true } | { isWaiting: false; nodes: SentNode[] };

export interface DataviewRequests {
  settings(): JsonObject;
  /** The ids of the pages of a source. */
  pages(source: string, origin: string | null): number[];
  pagePaths(source: string, origin: string | null): string[];
  page(path: string, origin: string | null): number | null;
  field(id: number, key: string): Sent | undefined;
  keys(id: number): string[];

  compare(a: Sent, b: Sent): number;
  /** The places of the keys in their order. Those of equal keys are in one list. */
  order(keys: Sent[], isDescending: boolean): number[][];
  indexOf(values: Sent[], wanted: Sent): number;
  join(values: Sent[], separator: string): string;
  typeOf(value: Sent): string;
  isTruthy(value: Sent): boolean;
  functionNames(): string[];
  callFunction(name: string, args: Sent[]): Sent;
  evaluate(expression: string, variables: Sent, origin: string | null): Sent;
  query(text: string, origin: string | null, showsId: boolean | null): Sent;
  queryMarkdown(text: string, origin: string | null, allowsHtml: boolean | null): string;
  /** Reads a text as the value of an inline field. */
  parse(text: string): Sent;
  /** Reads a text as the value of a property. */
  literal(text: string): Sent;
  linkedHeading(heading: string): string;
  linkMarkdown(link: Sent): string;

  /** The path of a file beside the origin or from the root, or the path as given if there is none. */
  normalize(path: string, origin: string | null): string;
  csv(path: string, origin: string | null): Sent;
  view(name: string, origin: string | null): { path: string; source: string };

  /** Adds a block to what the script shows, and gives its number. */
  show(type: BlockType, value: Sent, headers: Sent): number;
  showQuery(text: string, origin: string | null): number;
  markdown(type: BlockType, value: Sent, headers: Sent, allowsHtml: boolean | null): string;
  blockText(block: number): string;
  parseHtml(html: string): SentNode[];
  html(nodes: SentNode[]): string;
}

/** An `inline` block is the value of an inline script. Tasks come as they are, or to be grouped by their notes. */
export type BlockType = "value" | "inline" | "list" | "table" | "tasks" | "tasksByFile";
