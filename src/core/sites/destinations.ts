import { join } from "node:path";
import type { Test } from "../../common/collections.ts";
import type { JsonObject } from "../../common/json.ts";
import type { Link } from "../markdown/facts.ts";

/** Something that exists but is no file of the vault: a folder, a dot-file, a file above the root, a generated page. */
export const ELSEWHERE = "elsewhere";

/** What vori does not find, and a build might make. */
export class Unproven {
  constructor(readonly reason: string) {}
}

/** Where a link leads. Nothing if it is broken. */
export type Destination<File> = File | typeof ELSEWHERE | Unproven | undefined;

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

/** Follows the links on the pages of one site. */
export interface PageLinks<File> {
  isPage(file: File): boolean;
  follow(target: string, source: File, writtenAs: Link["writtenAs"]): Destination<File>;
  /** Whether a file that would make the link work is one that git ignores. */
  leadsToIgnored(target: string, source: File, isIgnored: Test<string>): boolean;
}

/** An address has no extension, or `.html`. The `.2` of `/v1.2` is no extension. */
export const isAddress = (target: string): boolean => !/\.(?!html?$)[a-z]\w*$/i.test(target);

/** A folder that is ignored as a whole, as `public` often is, holds the built site and not its sources. */
export const isIgnoredIn = (folder: string, path: string, isIgnored: Test<string>): boolean =>
  isIgnored(join(folder, path)) && !isIgnored(folder);

export function firstOf<Item, Found>(items: Iterable<Item>, follow: (item: Item) => Found): Found | undefined {
  for (const item of items) {
    const found = follow(item);
    if (found) return found;
  }
  return undefined;
}
