import type { SlugStyle } from "./slugs.ts";

/** Maps the pages in one source folder to URLs. */
export interface Route {
  /** The source folder, relative to the site root like all paths in a `SitePlan`. */
  folder: string;
  /** URL patterns such as `/docs/:path`. `page-addresses.ts` defines the tokens. */
  patterns: string[];
  /** True if `folder` matches at any depth, like Jekyll's `_posts`. Its parent folders become categories. */
  atAnyDepth?: boolean;
  /** For a translation, the folder to fall back to for untranslated files. */
  original?: string;
}

/** A site's layout and URL rules, read from its generator's configuration. */
export interface SitePlan {
  /** The first route is the main one. If several routes contain a file, the one with the deepest folder wins. */
  routes: [Route, ...Route[]];
  /** The base URL or base path of the published site. */
  base?: string | undefined;
  /** Folders copied to the site unchanged, in addition to `static` and `public`. */
  statics?: string[];
  /** Redirects from an old URL to a file or a new URL. */
  redirects?: [from: string, to: string][];
  /** URLs that are generated without a source file. `*` is a wildcard. */
  generated?: string[];
  /** Language codes used as file name suffixes: `a.fr.md` is published under `/fr`. */
  languages?: string[];
  /** Languages that fall back to the original page, so that `/fr/a` works even if `a` is not translated. */
  fallbackLanguages?: string[];
  /** Returns the path to build a page's URL from, or undefined to use the page's own path. */
  rewrite?: (path: string) => string | undefined;
  /** True if a plugin generates whole folders of pages, such as an API reference. */
  generatesPages?: boolean;
  /** True if the configuration computes URLs in code, which vori does not run. */
  hasCustomAddresses?: boolean;
  /** The base for relative links. On `/x/a`, `b` is `/x/a/b` with "page", and `/x/b` with "folder" (the default). */
  relativeTo?: ("page" | "folder")[];
  /** True if the site's own code renders links, and so may resolve targets such as the `g` in `[term](g)`. */
  hasLinkHook?: boolean;
  /** True if the terms in definition lists get ids, as headings do. */
  termsHaveIds?: boolean;
  /** True if a plugin resolves links by file name alone, as Obsidian does. */
  findsByName?: boolean;
  /** Overrides the generator's default slug style. */
  slugs?: SlugStyle | undefined;
  /** True if the site uses a slug algorithm that vori does not know. */
  hasCustomSlugs?: boolean;
}

export const route = (folder: string, ...patterns: string[]): Route => ({ folder, patterns });
