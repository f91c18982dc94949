// Generators that vori recognises but does not emulate. Their URLs are unknown, so only links to files are checked.
// Each is detected by marker files. A marker with a common name, such as `book.json`, must also contain a given word
// (`name ~ word`), or have another given file beside it (`name + other`).
import { type Generator, withExtensions } from "./generator.ts";
import { route } from "./site-plan.ts";
import { GITHUB_SLUGS } from "./slugs.ts";

const recognised = (name: string, ...markers: string[]): Generator => ({
  name,
  flavor: "plain",
  markers,
  plan: () => ({ routes: [route(".")] }),
  syntax: { explicitIds: true, tocMarker: true },
  slugs: GITHUB_SLUGS,
});

const script = (name: string): string[] => withExtensions(`${name}.*`, "js mjs cjs ts");

/** Zola must be detected before Hugo, because its `config.toml` and `content` folder also match Hugo's markers. */
export const BEFORE_HUGO = [
  recognised("Zola", "zola.toml", "config.toml ~ base_url + content", "config.toml + content + templates"),
];

/** These generators must be detected before Jekyll, because Hexo and Jupyter Book also use `_config.yml`. */
export const RECOGNISED: Generator[] = [
  recognised("Astro", ...script("astro.config")),
  { ...recognised("Sphinx", "conf.py ~ phinx|html_|extensions|project|^$", "conf.py + index.rst"), sharesIds: true },
  { ...recognised("Jupyter Book", "_toc.yml", "myst.yml"), sharesIds: true },
  recognised("Next.js", ...script("next.config")),
  recognised("Gatsby", ...script("gatsby-config")),
  recognised("Eleventy", ".eleventy.js", ...script("eleventy.config"), 'package.json ~ "@11ty/eleventy"'),
  recognised("VuePress", ".vuepress"),
  recognised("DocFX", "docfx.json"),
  recognised("Nuxt", "nuxt.config.ts", "nuxt.config.js"),
  recognised("SvelteKit", "svelte.config.js"),
  recognised("Rspress", "rspress.config.ts"),
  recognised("Hexo", "_config.yml + scaffolds", '_config.yml + package.json ~ "hexo"'),
  recognised("Docusaurus 1", "siteConfig.js ~ baseUrl"),
  recognised("Docsify", "_sidebar.md + index.html", ".nojekyll + index.html ~ docsify"),
  recognised("Mintlify", "mint.json", "docs.json ~ navigation"),
  recognised("GitBook", ".gitbook.yaml", "book.json + SUMMARY.md", 'book.json ~ "(gitbook|plugins|root)"'),
  recognised("Quarto", "_quarto.yml"),
  recognised("Pelican", "pelicanconf.py"),
  recognised("Zensical", "zensical.toml"),
  recognised("Documenter", "make.jl + src"),
];
