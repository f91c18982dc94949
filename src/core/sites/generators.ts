import { type Generator, withExtensions } from "./generator.ts";
import { hugoPlan } from "./hugo.ts";
import { jekyllPlan } from "./jekyll.ts";
import { mkdocsPlan } from "./mkdocs.ts";
import { docusaurusPlan, mdbookPlan, vitepressPlan } from "./plans.ts";
import { BEFORE_HUGO, RECOGNISED } from "./recognised.ts";
import { GITHUB_SLUGS, pythonMarkdownSlugs, VITEPRESS_SLUGS } from "./slugs.ts";

/** The known site generators. If a folder has the marker files of several, the first in this list wins. */
export const GENERATORS: Generator[] = [
  {
    name: "MkDocs",
    flavor: "mkdocs",
    markers: ["mkdocs.yml", "mkdocs.yaml"],
    plan: mkdocsPlan,
    syntax: { explicitIds: true, admonitions: true, markdownInHtml: true },
    slugs: pythonMarkdownSlugs("-"),
    generated: /^(?:404|sitemap\.xml|feed_\w+\.(?:xml|json))$|^blog\/(?:archive|author|category|page)\//,
  },
  {
    name: "VitePress",
    flavor: "vitepress",
    markers: [".vitepress"],
    plan: vitepressPlan,
    addsBase: true,
    findsNotesByAddress: true,
    syntax: { explicitIds: true, tocMarker: true, vueAttributes: true },
    slugs: VITEPRESS_SLUGS,
    parameter: /\[(?:\.{3})?\w+\]/g,
    generated: /^(?:404|sitemap\.xml|llms(?:-full)?\.txt)$/,
  },
  {
    name: "Docusaurus",
    flavor: "docusaurus",
    markers: withExtensions("docusaurus.config.*", "js ts mjs cjs"),
    plan: docusaurusPlan,
    addsBase: true,
    syntax: { explicitIds: true, mdx: true },
    slugs: GITHUB_SLUGS,
    otherPages: /(?:^|\/)src\/pages\/.*\.[jt]sx?$/,
    pageGenerators: {
      files: /(?:^|\/)_category_\.(?:json|ya?ml)$/,
      addressesOf: (text) => /\bslug["']?\s*:\s*["']?([^\s"',}]+)/.exec(text)?.slice(1) ?? [],
    },
    nameKeys: ["slug", "id"],
    // Matches a number prefix such as `01-`, unless it is the start of a date or version.
    namePrefix: /^(?!\d+[-_.]\d)\d+\s*[-_.]+\s*(?=[^-_.\s])/,
    sameNameIsIndex: true,
    triesFromRoute: true,
    generated:
      /^(?:404|search|sitemap\.xml)$|(?:^|\/)(?:category\/[^/]+|tags(?:\/.+)?)$|^blog\/(?:archive|authors|page\/|(?:rss|atom|feed)\.)/,
  },
  {
    name: "mdBook",
    flavor: "mdbook",
    markers: ["book.toml"],
    plan: mdbookPlan,
    findsNotesByAddress: true,
    syntax: { explicitIds: true },
    slugs: GITHUB_SLUGS,
    generated: /^(?:404|print|toc|)$/,
  },
  ...BEFORE_HUGO,
  {
    name: "Hugo",
    flavor: "hugo",
    markers: [
      ...withExtensions("hugo.*", "toml yaml yml json"),
      ...withExtensions("config.* + content", "toml yaml yml"),
      "config.json + content + archetypes",
      "config/_default + content",
    ],
    plan: hugoPlan,
    lowersCase: true,
    findsNotesByAddress: true,
    servesFolders: true,
    syntax: {
      explicitIds: true,
      templateBlocks: {
        opener:
          /\{\{[<%] *(highlight|code(?:-toggle|-?block)?|mermaid|katex|math|chart|comment|tab(?=.{0,200}lang=))(?![\w-])/,
        closer: /\{\{[<%] *\/ *([\w-]+)/,
      },
    },
    slugs: GITHUB_SLUGS,
    templateLinks: [/\{\{[<%] *(?:rel)?ref +(?:path=)?["`]?([^\s"`=>%]+|(?<=")[^"\n]+)["`]? *[>%]\}\}/],
    looseTargets: /^/,
    otherPages: /(?:^|\/)content\/.*\.(?:html|adoc|org|rst)$/,
    pageGenerators: { files: /(?:^|\/)_content(?:\.[\w-]+)?\.gotmpl$/, addressesOf: (_, folder) => [`${folder}/*`] },
    vendoredFolders: /^(?:themes|_vendor|archetypes|layouts)(?:\/|$)/,
    addressKeys: ["url"],
    nameKeys: ["slug"],
    generated: /^(?:404|sitemap\.xml|robots\.txt|)$|(?:^|\/)(?:index\.(?:xml|json)|page\/\d+)$/,
  },
  ...RECOGNISED,
  {
    name: "Jekyll",
    flavor: "jekyll",
    markers: withExtensions("_config.*", "yml yaml toml"),
    plan: jekyllPlan,
    servesFolders: true,
    syntax: {
      explicitIds: true,
      markdownInHtml: true,
      templateBlocks: { opener: /\{%-? *(highlight|comment)\b/, closer: /\{%-? *end(\w+)/ },
    },
    slugs: GITHUB_SLUGS,
    templateLinks: [
      /\{\{ *["']([^"'\n]+)["'] *\| *(?:relative_url|absolute_url|prepend: *site\.baseurl) *\}\}/,
      /(?:\{\{ *site\.(?:base)?url *\}\}){0,2}\/?\{%-? *(?:link|post_url) +([^\s%]+) *-?%\}/,
      /(?:\{\{ *site\.(?:base)?url *\}\}){1,2}(\/[^\s)#{"']*)/,
    ],
    // Matches a post's name, such as `2026-03-01-title`.
    looseTargets: /\d{4}-\d\d?-\d\d?-[^/]+$/,
    otherPages: /\.html?$/,
    vendoredFolders: /^(?:vendor|_site|_layouts)(?:\/|$)/,
    addressKeys: ["permalink"],
    generated: /^(?:feed\.xml|sitemap\.xml|robots\.txt)$|^feed\/|(?:^|\/)page\/?\d+$/,
  },
];
