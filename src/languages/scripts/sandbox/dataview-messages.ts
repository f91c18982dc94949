// The types of the messages between the host and the DataviewJS code in the sandbox.
import type { JsonObject } from "../../../common/json.ts";

export type LinkType = "file" | "header" | "block";

/** A Dataview value in the JSON form in which it enters or leaves the sandbox. */
export type Sent =
  | null
  | boolean
  | number
  | string
  | Sent[]
  /** NaN or an infinity, which JSON cannot represent as a number. */
  | { kind: "number"; text: string }
  /** A date. `zone` defaults to the local time zone. */
  | { kind: "date"; millis: number; zone?: string }
  | { kind: "duration"; units: Record<string, number> }
  | { kind: "link"; path: string; display?: string; embed?: boolean; type?: LinkType; subpath?: string }
  | { kind: "web"; url: string; display: string }
  | { kind: "object"; entries: [string, Sent][] }
  /** A reference to a page, its `file` or a list item on the host. Its fields are fetched one at a time, when read. */
  | { kind: "remote"; id: number; isFile?: boolean; changes?: [string, Sent][] }
  /** A script's function, which the host can call by its id. */
  | { kind: "function"; id: number }
  | { kind: "element"; element: SentNode };

/** A node of a script's output: a text, a reference to an output block, a piece of Markdown, or an element. */
export type SentNode =
  | string
  | { block: number }
  | { markdown: string }
  | { tag: string; attributes: [string, string][]; children: SentNode[] };

/** A script's state after all promise jobs and timers have run: still waiting on a promise, or finished with its output. */
export type FinalState = { isWaiting: true } | { isWaiting: false; nodes: SentNode[] };

export interface DataviewRequests {
  settings(): JsonObject;
  /** Returns the ids of the pages that match a Dataview source, such as `#tag`. */
  pages(source: string, origin: string | null): number[];
  pagePaths(source: string, origin: string | null): string[];
  page(path: string, origin: string | null): number | null;
  field(id: number, key: string): Sent | undefined;
  keys(id: number): string[];

  compare(a: Sent, b: Sent): number;
  /** Sorts the keys and returns their indexes, with the indexes of equal keys grouped in one array. */
  order(keys: Sent[], isDescending: boolean): number[][];
  equals(a: Sent, b: Sent): boolean;
  join(values: Sent[], separator: string): string;
  typeOf(value: Sent): string;
  isTruthy(value: Sent): boolean;
  functionNames(): string[];
  callFunction(name: string, args: Sent[]): Sent;
  evaluate(expression: string, variables: Sent, origin: string | null): Sent;
  query(text: string, origin: string | null, showsId: boolean | null): Sent;
  queryMarkdown(text: string, origin: string | null, allowsHtml: boolean | null): string;
  /** Parses a string as the value of an inline field. */
  parse(text: string): Sent;
  /** Parses a string as the value of a frontmatter property. */
  literal(text: string): Sent;
  linkedHeading(heading: string): string;
  linkMarkdown(link: Sent): string;

  /** Resolves a path against the origin's folder or the vault's root. Returns it unchanged if no such file exists. */
  normalize(path: string, origin: string | null): string;
  /** Returns a file's text, or null if the file does not exist or scripts may not read it. */
  load(path: string, origin: string | null): string | null;
  csv(path: string, origin: string | null): Sent;
  view(name: string, origin: string | null): { path: string; source: string };

  /** Adds a block to the script's output, and returns the block's index. */
  show(type: BlockType, value: Sent, headers: Sent): number;
  /** `series` is a list of `{label, data}`, with `data` as Chart.js takes it. */
  showChart(type: string, labels: Sent, series: Sent): number;
  /** `days` is a list of `[date, value]`. */
  showHeatmap(days: Sent, year: number | null): number;
  showQuery(text: string, origin: string | null): number;
  markdown(type: BlockType, value: Sent, headers: Sent, allowsHtml: boolean | null): string;
  blockText(block: number): string;
  parseHtml(html: string): SentNode[];
  /** Parses the HTML within Markdown, and keeps the rest as Markdown. Returns null if there is no HTML. */
  parseHtmlInMarkdown(markdown: string): SentNode[] | null;
  html(nodes: SentNode[]): string;
}

/** The kinds of output block. `inline` is the value of a `$= …` script, and `tasksByFile` groups tasks by note. */
export type BlockType = "value" | "inline" | "list" | "table" | "tasks" | "tasksByFile";
