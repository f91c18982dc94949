import type { Syntax } from "../markdown/facts.ts";
import type { Site } from "../sites/index.ts";

/** How a note is read. */
export interface Dialect {
  /** Obsidian's, if there is none. */
  syntax?: Syntax;
  site?: Site;
}

export const syntaxOf = ({ syntax }: Dialect, path: string): Syntax | undefined =>
  syntax && /\.mdx$/i.test(path) ? { ...syntax, mdx: true } : syntax;
