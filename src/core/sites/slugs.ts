import { escapeRegExp } from "../../common/text.ts";

/** How a site generator turns heading text into ids. */
export interface SlugStyle {
  slug(text: string): string;
  /** The separator before the number added to a duplicate slug, such as the `-` in `intro-1`. */
  repeat: string;
  /** Slugs that always count as duplicates, so that even their first use gets a number. */
  reserved?: string[];
}

export function githubSlug(text: string): string {
  const { slug }: typeof import("github-slugger") = require("github-slugger");
  return slug(text);
}

export const GITHUB_SLUGS: SlugStyle = { slug: githubSlug, repeat: "-" };

/** Python-Markdown's slug style. Unless `keepsUnicode` is set, it strips accents and drops non-Latin letters. */
export const pythonMarkdownSlugs = (separator: string, keepsUnicode = false): SlugStyle => ({
  slug: (text) =>
    (keepsUnicode ? text.replace(/[^\p{L}\p{N}_\s-]/gu, "") : text.normalize("NFKD").replace(/[^\w\s-]/g, ""))
      .trim()
      .toLowerCase()
      .replace(new RegExp(`(?:\\s|${escapeRegExp(separator)})+`, "g"), (run) => run && separator),
  repeat: "_",
  reserved: [""],
});

/** The lowercase slug style of the PyMdown extensions. */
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
