import type { Syntax } from "../markdown/facts.ts";
import type { ConfigFiles } from "./config-files.ts";
import type { Flavor } from "./flavors.ts";
import type { SitePlan } from "./site-plan.ts";
import type { SlugStyle } from "./slugs.ts";

/** Describes a static site generator: how to detect it, and how its syntax, URLs and links work. */
export interface Generator {
  name: string;
  /** The generator's `--flavor` value, or `plain` if vori recognises the generator but does not emulate it. */
  flavor: Flavor;
  /** Any one marker identifies the generator. `a + b` needs both files, and `a ~ pattern` needs a match in `a`. */
  markers: string[];
  /** Reads the site's configuration to find where its pages are and which URLs they get. */
  plan: (files: ConfigFiles) => SitePlan;
  syntax: Syntax;
  slugs: SlugStyle;
  /** Patterns for template tags that act as link targets, such as `{% link a.md %}`. Each captures the target. */
  templateLinks?: RegExp[];
  /** Matches template tag targets that resolve from the page or by path suffix, as well as from the root. */
  looseTargets?: RegExp;
  /** Matches the non-Markdown files that become pages. */
  otherPages?: RegExp;
  /** `addressKeys` are the frontmatter keys that override a page's whole URL. `nameKeys` override its last segment. */
  addressKeys?: string[];
  nameKeys?: string[];
  /** Matches a prefix, such as `01-`, that is stripped from file and folder names in URLs. */
  namePrefix?: RegExp;
  /** True if `a/a.md` is the index page of the folder `a`. */
  sameNameIsIndex?: boolean;
  /** True if the generator lowercases URLs. */
  lowersCase?: boolean;
  /** True if the generator prepends the site's base path to links that start with `/`. */
  addsBase?: boolean;
  /** True if a link to `b.md` resolves to whichever page has the URL `b`. */
  findsNotesByAddress?: boolean;
  /** True if a link to a folder works even when the folder has no index page. */
  servesFolders?: boolean;
  /** True if `#id` can refer to a label on any page of the site. */
  sharesIds?: boolean;
  /** True if a relative path is also tried from the page's content folder, such as `docs`. */
  triesFromRoute?: boolean;
  /** Matches the URLs that have no source file, such as `sitemap.xml`, without a leading or trailing slash. */
  generated?: RegExp;
  /** Matches the theme, template and build folders, relative to the site root. Links in their files are not checked. */
  vendoredFolders?: RegExp;
  /** Matches a dynamic route parameter in a page's path, such as `[id]`. */
  parameter?: RegExp;
  /** Matches files that generate pages. `addressesOf` returns the URLs, relative to that of the content folder. */
  pageGenerators?: { files: RegExp; addressesOf: (text: string, folder: string) => string[] };
}

/** Expands the `*` in a name: `withExtensions("a.*", "js ts")` returns `a.js` and `a.ts`. */
export const withExtensions = (name: string, extensions: string): string[] =>
  extensions.split(" ").map((extension) => name.replace("*", extension));
