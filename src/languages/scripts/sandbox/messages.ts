// The types of the JSON messages between the host and the code in `guest/`.
import type { Json } from "../../../common/json.ts";

export type Program = "dataview" | "tasks";
export type Library = "luxon" | "moment" | "selectors";

/** An error that a script threw. `stack` is QuickJS's stack trace, with one line for each frame. */
export type Thrown = { name: string; message: string; stack: string };

/** The answer to a request, in either direction. */
export type Reply = { value: Json } | { thrown: Thrown };

/** `created` and `modified` are milliseconds since 1970. */
export type FileTimes = { size: number; created: number; modified: number };

/** The requests that both the Dataview and the Tasks code in the sandbox can send to the host. */
export interface CommonRequests {
  /** Calls a method of one of the host's `Intl` formatters. */
  intl(kind: string, locales: Json, options: Json, method: string, args: Json[]): Json;
  vaultName(): string;
  filePaths(): string[];
  fileTimes(path: string): FileTimes;
  /** Returns a file's text, or null if the file does not exist or scripts may not read it. */
  fileText(path: string): string | null;
  /** Resolves a link target from the file `from`. Returns the path, or null if the link is unresolved. */
  linkedPath(target: string, from: string): string | null;
  /** Returns a note's metadata, in the shape of Obsidian's `getFileCache`. */
  noteIndex(path: string): Json;
  hint(text: string): void;
}
