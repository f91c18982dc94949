// The types of the JSON messages between the host and the code in `guest/`.
import type { Json } from "../../../common/json.ts";

export type Program = "dataview" | "tasks";
export type Library = "luxon" | "moment" | "selectors" | "web";

/** An error that a script threw. `stack` is QuickJS's stack trace, with one line for each frame. */
export type Thrown = { name: string; message: string; stack: string };

/** The answer to a request, in either direction. */
export type Reply = { value: Json } | { thrown: Thrown };

/** The JSON texts of a request and of its reply. */
export type Exchange = [request: string, reply: string];

/** `created` and `modified` are milliseconds since 1970. */
export type FileTimes = { size: number; created: number; modified: number };

/** The requests that both the Dataview and the Tasks code in the sandbox can send to the host. */
export interface CommonRequests extends FileRequests, WebRequests {
  /** Calls a method of one of the host's `Intl` formatters. */
  intl(kind: string, locales: Json, options: Json, method: string, args: Json[]): Json;
  hint(text: string): void;
  /** Reports that a script tried to use an unsupported feature, whether or not the script then fails. */
  refused(refusal: Thrown): void;
  /** Moves the script's clock forward. */
  advanceClock(milliseconds: number): void;
}

export interface FileRequests {
  vaultName(): string;
  filePaths(): string[];
  fileTimes(path: string): FileTimes;
  /** Returns a file's text, or null if the file does not exist or scripts may not read it. */
  fileText(path: string): string | null;
  /** Resolves a link target from the file `from`. Returns the path, or null if the link is unresolved. */
  linkedPath(target: string, from: string): string | null;
  /** Returns a note's metadata, in the shape of Obsidian's `getFileCache`. */
  noteIndex(path: string): Json;
  /** Counts the links of each note, by their targets. */
  resolvedLinks(): Record<string, Record<string, number>>;
  unresolvedLinks(): Record<string, Record<string, number>>;
  /** Counts the uses of each tag, including those of its subtags. */
  tagCounts(): Record<string, number>;
}

/** Requests for the standard web functions that QuickJS lacks. The host runs its own. */
export interface WebRequests {
  /** Parses an address, after setting one part of it if `change` is given. Returns null for an invalid address. */
  parseUrl(
    address: string,
    base: string | null,
    change: [part: string, text: string] | null,
  ): Record<string, string> | null;
  parseSearch(text: string): [name: string, value: string][];
  formatSearch(pairs: [name: string, value: string][]): string;
  btoa(text: string): string;
  atob(text: string): string;
}
