import type { JsonObject } from "../../common/json.ts";
import type { Link } from "../markdown/facts.ts";

/** A link destination that exists but is not a vault file: a folder, dotfile, file above the root or generated page. */
export const ELSEWHERE = "elsewhere";

/** A link destination that vori cannot find, but that building the site might create. */
export class Unproven {
  constructor(readonly reason: string) {}
}

/** The result of resolving a link. Undefined means that the link is broken. */
export type Destination<File> = File | typeof ELSEWHERE | Unproven | undefined;

/** The parts of a vault file that the site code uses. Only notes have `properties` and a `title`. */
export interface SiteFile {
  readonly path: string;
  readonly name: string;
  readonly properties?: JsonObject;
  readonly title?: string;
  text(): string;
}

/** Looks up files and folders by `location`, which is an absolute path. */
export interface FileFinder<File> {
  readonly files: File[];
  locationOf(file: File): string;
  file(location: string): Destination<File>;
  /** Looks up a folder. Returns its index note, such as `index.md` or `README.md`, if it has one. */
  folder(location: string): Destination<File>;
}

/** Resolves the links on the pages of one site. */
export interface PageLinks<File> {
  isPage(file: File): boolean;
  follow(target: string, source: File, writtenAs: Link["writtenAs"]): Destination<File>;
  /** The folders that are published at the site's root. */
  readonly roots: string[];
  /** Returns the absolute paths at which creating a file would fix the link. */
  candidates(target: string, source: File): string[];
}

/** True if the target looks like a page URL: it ends in `.html` or has no extension. The `.2` in `/v1.2` is not one. */
export const isAddress = (target: string): boolean => !/\.(?!html?$)[a-z]\w*$/i.test(target);

export function firstOf<Item, Found>(items: Iterable<Item>, follow: (item: Item) => Found): Found | undefined {
  for (const item of items) {
    const found = follow(item);
    if (found) return found;
  }
  return undefined;
}
