/** The values that `--flavor` accepts. */
export const FLAVORS = ["obsidian", "plain", "mkdocs", "jekyll", "hugo", "vitepress", "docusaurus", "mdbook"] as const;

export type Flavor = (typeof FLAVORS)[number];
