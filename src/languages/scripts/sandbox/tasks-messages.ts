// The types of the messages between the host and the Tasks code in the sandbox. A task is identified by its index among
// all the vault's tasks, and a note by its vault-relative path.
import type { Json, JsonObject } from "../../../common/json.ts";

/** A date as `YYYY-MM-DD`, "invalid" for an impossible date, or null if there is none. */
export type SentDay = string | null;

/** The fields of a task. Each is sent for all tasks at once, when a function first reads it. */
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

/** A list item of a note, which may or may not be a task. Line numbers start at 0. */
export type SentItem = {
  line: number;
  parent: number | null;
  /** The item's index among all tasks, or null if it is not a task. */
  task: number | null;
  originalMarkdown: string;
  indentation: string;
  listMarker: string;
  description: string;
};

export type SentLink = {
  /** The link's line number, or null for a link in a property. */
  line: number | null;
  originalMarkdown: string;
  destination: string;
  displayText: string;
  destinationPath: string | null;
};

/**
 * The result of `sort by function` for one task. `date` is a task's date, `moment` a Moment, and `unfit` describes an
 * unsortable value.
 */
export type SentSortKey =
  null | boolean | number | string | { date: SentDay | number } | { moment: number | null } | { unfit: string };

export interface TasksRequests {
  taskCount(): number;
  column(name: keyof TaskColumns): Json[];
  status(symbol: string): SentStatus;
  /** Returns the path of the note that contains the query. */
  queryPath(): string;
  pathParts(path: string): JsonObject;
  property(path: string, name: string): Json;
  properties(path: string): JsonObject;
  fileTags(path: string): string[];
  items(path: string): SentItem[];
  links(path: string): SentLink[];
}
