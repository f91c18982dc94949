import type { JsonObject } from "../common/json.ts";

/** Something that exists but is no file of the vault: a folder, a dot-file, a file above the root, a generated page. */
export const ELSEWHERE = "elsewhere";

/** Where a link leads. Nothing if it is broken. */
export type Destination<File> = File | typeof ELSEWHERE | undefined;

/** A file of the vault. Only a note has `properties` and a `title`. */
export interface SiteFile {
  readonly path: string;
  readonly name: string;
  readonly properties?: JsonObject;
  readonly title?: string;
  text(): string;
}

/** Tells what is at a location, which is an absolute path. */
export interface FileFinder<File> {
  readonly files: File[];
  locationOf(file: File): string;
  file(location: string): Destination<File>;
  /** The note that stands for the folder, if it has one. */
  folder(location: string): Destination<File>;
}

export function firstOf<Item, Found>(items: Iterable<Item>, follow: (item: Item) => Found): Found | undefined {
  for (const item of items) {
    const found = follow(item);
    if (found) return found;
  }
  return undefined;
}
