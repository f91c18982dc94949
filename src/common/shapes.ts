import type { DataviewResult } from "./dataview-shape.ts";
import type { Finding } from "./finding-shape.ts";
import type { Json, JsonObject } from "./json.ts";
import type { Overview } from "./overview-shape.ts";
import type { RelatedNote } from "./related-shape.ts";
import type { Archive, Rendered } from "./render-shape.ts";
import type { Task } from "./task-shape.ts";

export type NoteObject = {
  path: string;
  /** The file name without `.md`. */
  name: string;
  /** The `title` property, else the name. */
  title: string;
  frontmatter: JsonObject;
  /** Tags in the body, without `#`. */
  hashtags: string[];
  /** The targets of `[[links]]` in the body, as written. */
  wikilinks: string[];
  /** The `tags` property, then the hashtags. */
  tags: string[];
  aliases: string[];
  /** The paths of the other files that the note links to. */
  links: string[];
  /** The link targets that match no file. */
  unresolved: string[];
  body: string;
};

/** One group of `groupBy`. `key` is null for the notes or findings that have no value. */
export type NoteGroup = { key: Json; count: number; notes: NoteObject[] };
export type FindingGroup = { key: string | null; count: number; findings: Finding[] };

export type MatchedLine = { line: number; text: string };

export type SearchResult = NoteObject & { score: number; matches: MatchedLine[] };

export type OutgoingLink = {
  target: string;
  subpath: string | null;
  text: string | null;
  kind: "wikilink" | "markdown" | "property";
  embed: boolean;
  line: number;
  /** The linked file, or null if the link is unresolved. */
  path: string | null;
  /** The key of the property that contains the link, as written. */
  property: string | null;
};

export type Backlink = { name: string; path: string; lines: (MatchedLine & { property?: string })[] };

export type { Finding, RuleName as Rule } from "./finding-shape.ts";
export type { DueTask, Overview, TagCount } from "./overview-shape.ts";
export type { Archive, ExportProblem, Rendered, RenderProblem } from "./render-shape.ts";
export type { Task, TaskPriority, TaskType } from "./task-shape.ts";

/** A heading and its section, which ends before the next heading of the same or a higher level. */
export type Section = { level: number; text: string; line: number; endLine: number };

export type NoteTable = {
  line: number;
  heading: string | null;
  columns: string[];
  rows: { [column: string]: string | number | null }[];
};

export type Field = { key: string; value: string; line: number; heading: string | null };

export type NoteDetails = NoteObject & {
  headings: Section[];
  tasks: Task[];
  tables: NoteTable[];
  fields: Field[];
  backlinks: Backlink[];
};

export type GraphMeasures = { pagerank: number; betweenness: number; community: number; component: number };

/** A note in the graph. Only the requested measures are present. */
export type GraphNode = Partial<GraphMeasures> & {
  path: string;
  name: string;
  incoming: number;
  outgoing: number;
  /** False for a note that is linked but not yet written. */
  exists: boolean;
  /**
   * The number of links on the shortest path from the note named by the `from` option, or null if that option is not
   * set.
   */
  distance: number | null;
};

/** The links from one note to another. `properties` lists the keys of the properties that contain them. */
export type GraphEdge = { source: string; target: string; count: number; properties: string[] };

export type PropertySummary = { name: string; count: number; types: { [type: string]: number } };

export type BaseResult = {
  view: string;
  columns: { id: string; name: string }[];
  /** Each row is keyed by column id, and always includes `file.path`. */
  rows: JsonObject[];
  groups: { key: Json; count: number; rows: JsonObject[]; summaries: JsonObject }[];
  /** Summary values, keyed by column id. */
  summaries: JsonObject;
};

export type GraphData = { nodes: GraphNode[]; edges: GraphEdge[] };

/** The return types of the methods that take `groupBy`, when it is given. */
export interface GroupedResults {
  notes: NoteGroup[];
  check: FindingGroup[];
}

/** The return type of each library method. */
export interface Results {
  overview: Overview;
  notes: NoteObject[];
  search: SearchResult[];
  related: RelatedNote[];
  recent: NoteObject[];
  tags: { [key: string]: { [value: string]: number } };
  properties: PropertySummary[];
  links: OutgoingLink[];
  backlinks: Backlink[];
  orphans: NoteObject[];
  graph: GraphData;
  note: NoteDetails;
  tasks: Task[];
  check: Finding[];
  base: BaseResult;
  bases: { path: string; views: string[] }[];
  dataview: DataviewResult;
  sql: JsonObject[];
  render: Rendered;
  export: Archive;
}
