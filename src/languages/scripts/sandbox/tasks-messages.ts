// What the host and the program for the functions of Tasks say to each other. A task is known by its place among all
// the tasks of the vault, and a note by its path from the vault's root.
import type { Json, JsonObject } from "../../../common/json.ts";

/** `YYYY-MM-DD`, "invalid" for a day that does not exist, or null for none. */
export type SentDay = string | null;

/** The fields that cross for all tasks at once, when a function first reads them. */
export interface TaskColumns {
  path: string;
  lineNumber: number;
  heading: string | null;
  symbol: string;
  description: string;
  descriptionWithoutTags: string;
  tags: string[];
  priorityNumber: number;
  urgency: number;
  recurrenceRule: string;
  onCompletion: string;
  id: string;
  dependsOn: string[];
  scheduledDateIsInferred: boolean;
  created: SentDay;
  start: SentDay;
  scheduled: SentDay;
  due: SentDay;
  done: SentDay;
  cancelled: SentDay;
  happens: SentDay;
}

export type SentStatus = {
  symbol: string;
  name: string;
  type: string;
  nextSymbol: string;
  typeGroupText: string;
  isOpen: boolean;
};

/** Any list item of a note. Lines count from 0. */
export type SentItem = {
  line: number;
  parent: number | null;
  /** Its place among the tasks, if it is one. */
  task: number | null;
  originalMarkdown: string;
  indentation: string;
  listMarker: string;
  description: string;
};

export type SentLink = {
  /** Null for a link in a property. */
  line: number | null;
  originalMarkdown: string;
  destination: string;
  displayText: string;
  destinationPath: string | null;
};

/** What a function gave for one task, as far as sorting needs it. A date is a task's own, or a Moment. */
export type SentSortKey =
  null | boolean | number | string | { date: SentDay | number } | { moment: number | null } | { unfit: string };

export interface TasksRequests {
  taskCount(): number;
  column(name: keyof TaskColumns): Json[];
  status(symbol: string): SentStatus;
  /** The path of the note that holds the query. */
  queryPath(): string;
  pathParts(path: string): JsonObject;
  property(path: string, name: string): Json;
  properties(path: string): JsonObject;
  fileTags(path: string): string[];
  items(path: string): SentItem[];
  links(path: string): SentLink[];
}
