// What the host and the programs in `guest/` say to each other. All of it crosses as JSON.
import type { Json } from "../../../common/json.ts";

export type Program = "dataview" | "tasks";
export type Library = "luxon" | "moment" | "selectors";

/** What a script threw. `stack` is QuickJS's, with one line for each call. */
export type Thrown = { name: string; message: string; stack: string };

/** The answer to a request, in either direction. */
export type Reply = { value: Json } | { thrown: Thrown };

/** `created` and `modified` are milliseconds since 1970. */
export type FileTimes = { size: number; created: number; modified: number };

/** The requests that every program can put to the host. */
export interface CommonRequests {
  /** Calls a method of one of the host's `Intl` formatters. */
  intl(kind: string, locales: Json, options: Json, method: string, args: Json[]): Json;
  vaultName(): string;
  filePaths(): string[];
  fileTimes(path: string): FileTimes;
  /** Null for a file that does not exist. */
  fileText(path: string): string | null;
  /** The path of the file that a link's target means, as seen from another file. */
  linkedPath(target: string, from: string): string | null;
  /** What Obsidian's index holds about a note. */
  noteIndex(path: string): Json;
  hint(text: string): void;
}
