import { escapeRegExp } from "../../common/text.ts";

/** How a site makes ids of its headings. */
export interface SlugStyle {
  slug(text: string): string;
  /** Stands before the number of a slug that is taken. */
  repeat: string;
  /** Slugs that count as taken from the start. */
  reserved?: string[];
}

export function githubSlug(text: string): string {
  const { slug }: typeof import("github-slugger") = require("github-slugger");
  return slug(text);
}

export const GITHUB_SLUGS: SlugStyle = { slug: githubSlug, repeat: "-" };

/** Without `keepsUnicode`, a letter loses its accent, and one that is not Latin is dropped. */
export const pythonMarkdownSlugs = (separator: string, keepsUnicode = false): SlugStyle => ({
  slug: (text) =>
    (keepsUnicode ? text.replace(/[^\p{L}\p{N}_\s-]/gu, "") : text.normalize("NFKD").replace(/[^\w\s-]/g, ""))
      .trim()
      .toLowerCase()
      .replace(new RegExp(`(?:\\s|${escapeRegExp(separator)})+`, "g"), (run) => run && separator),
  repeat: "_",
  reserved: [""],
});

/** Those of the PyMdown extensions, in lower case. */
export const pymdownSlugs = (separator: string): SlugStyle => ({
  slug: (text) => text.trim().split(" ").map(githubSlug).join(separator),
  repeat: "_",
  reserved: [""],
});

export const VITEPRESS_SLUGS: SlugStyle = {
  slug: (text) =>
    text
      .normalize("NFKD")
      .replace(/[\u0300-\u036f]/g, "")
      .replace(/[\s!-/:-@[-`{-~“”‘’]+/g, "-")
      .replace(/^-|-$/g, "")
      .replace(/^\d/, "_$&")
      .toLowerCase(),
  repeat: "-",
};
