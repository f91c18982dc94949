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

export const PYTHON_MARKDOWN_SLUGS: SlugStyle = {
  slug: (text) =>
    text
      .normalize("NFKD")
      .replace(/[^\w\s-]/g, "")
      .trim()
      .toLowerCase()
      .replace(/[-\s]+/g, "-"),
  repeat: "_",
  reserved: [""],
};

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
