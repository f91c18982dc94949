import type { Syntax } from "../markdown/facts.ts";
import type { Layout } from "./flavors.ts";
import type { SlugStyle } from "./sites/generators.ts";

/** How the notes of a folder are read. */
export interface Dialect {
  /** Obsidian's, if there is none. */
  syntax?: Syntax;
  /** Only in a site, where a page without a `title` also takes its first heading. */
  slugs?: SlugStyle;
  templateLinks?: RegExp[] | undefined;
}

export function dialectOf({ flavor, generator, repository }: Layout): Dialect {
  if (generator) return { ...generator, syntax: { ...generator.syntax, plainBrackets: true } };
  return flavor === "plain" ? { syntax: { explicitIds: true, plainBrackets: repository !== undefined } } : {};
}

/** Of the extensions of notes, only `.mdx` ends in x. */
export const syntaxOf = ({ syntax }: Dialect, path: string): Syntax | undefined =>
  syntax && (path.endsWith("x") || path.endsWith("X")) ? { ...syntax, mdx: true } : syntax;
