import type { SlugStyle } from "./slugs.ts";

/** The addresses of the pages in one folder. */
export interface Route {
  /** From the folder that holds the site's marker, as are all paths of a plan. */
  folder: string;
  /** Such as `/docs/:path`, with the tokens of `page-addresses.ts`. */
  patterns: string[];
  /** A folder of this name counts at any depth, and those above it are its pages' categories. */
  atAnyDepth?: boolean;
  /** For a translation, the folder whose files stand in for those that it lacks. */
  original?: string;
}

/** What a site's configuration says. */
export interface SitePlan {
  /** The first is the main one. Otherwise the route with the deepest folder wins. */
  routes: [Route, ...Route[]];
  /** The address or path at which the site is published. */
  base?: string | undefined;
  /** Folders that are published as they are, beside `static` and `public`. */
  statics?: string[];
  /** Old addresses, and the files or addresses to which they lead. */
  redirects?: [from: string, to: string][];
  /** Addresses that are made without a file. `*` stands for anything. */
  generated?: string[];
  /** `a.fr.md` is published below `/fr`. */
  languages?: string[];
  /** Below `/fr`, a page that is not translated is published as it is. */
  fallbackLanguages?: string[];
  /** Gives the path from which a page's address is made, if that is not its own. */
  rewrite?: (path: string) => string | undefined;
  /** A plugin makes folders of pages, as for the reference of an API. */
  makesPages?: boolean;
  /** The configuration works out addresses in code, which is not run. */
  hasOwnAddresses?: boolean;
  /** `b` on the page `/x/a` is `/x/a/b` from the page, and `/x/b` from its folder. Without this, it is the latter. */
  relativeTo?: ("page" | "folder")[];
  /** A template of the site makes its links, and may give a bare word such as the `g` of `[term](g)` a meaning. */
  hasLinkTemplate?: boolean;
  /** The terms of definition lists get ids, as headings do. */
  termsHaveIds?: boolean;
  /** A plugin finds a link's file by its name alone, as Obsidian does. */
  findsByName?: boolean;
  /** In place of the generator's. */
  slugs?: SlugStyle | undefined;
  /** The configuration makes slugs in a way that is not known. */
  hasOwnSlugs?: boolean;
}

export const route = (folder: string, ...patterns: string[]): Route => ({ folder, patterns });
