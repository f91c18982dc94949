import { memoize } from "../../common/collections.ts";
import { folderOf } from "../../common/paths.ts";
import type { Syntax } from "../markdown/facts.ts";
import type { Flavor, Site, Sites } from "../sites/index.ts";

/** The Markdown rules that apply to a note. */
export interface Dialect {
  /** Defaults to Obsidian's syntax. */
  syntax?: Syntax;
  site?: Site | undefined;
  /** True if a note without a `title` property uses its first heading as its title. */
  titleIsHeading?: boolean;
}

export const syntaxOf = ({ syntax }: Dialect, path: string): Syntax | undefined =>
  syntax && /\.mdx$/i.test(path) ? { ...syntax, mdx: true } : syntax;

const OBSIDIAN: Dialect = {};
export const inObsidian = (): Dialect => OBSIDIAN;

/** Returns a function that maps a note's path to its dialect. */
export function dialectsIn(flavor: Flavor, sites: Sites, isPublished: boolean): (path: string) => Dialect {
  if (flavor === "obsidian") return inObsidian;
  const dialectIn = memoize((site: Site | undefined) => ({
    site,
    syntax: site?.syntax ?? { explicitIds: true, plainBrackets: isPublished },
    titleIsHeading: flavor !== "plain" || site?.isEmulated === true,
  }));
  const plain = dialectIn(undefined);
  return sites.all.length === 0 ? () => plain : (path) => dialectIn(sites.of(folderOf(path)));
}
