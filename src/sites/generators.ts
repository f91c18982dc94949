import type { Syntax } from "../markdown/facts.ts";
import type { ConfigFiles } from "./config-files.ts";
import type { Flavor } from "./flavors.ts";
import { hugoPlan } from "./hugo.ts";
import { jekyllPlan } from "./jekyll.ts";
import { docusaurusPlan, mdbookPlan, mkdocsPlan, vitepressPlan } from "./plans.ts";
import type { SitePlan } from "./site-plan.ts";
import { GITHUB_SLUGS, PYTHON_MARKDOWN_SLUGS, type SlugStyle, VITEPRESS_SLUGS } from "./slugs.ts";

/** All in which site generators differ. */
export interface Generator {
  flavor: Flavor;
  /** Files or folders, of which one must exist. `a + b` needs both. */
  markers: string[];
  /** A marker two or more levels up counts only from within one of these. */
  pageFolders: RegExp;
  /** Reads from its configuration where the pages lie and which addresses they get. */
  plan: (files: ConfigFiles) => SitePlan;
  syntax: Syntax;
  slugs: SlugStyle;
  /** Template tags that spell out a link's target, which each captures. */
  templateLinks?: RegExp[];
  /** Files other than notes that become pages. */
  otherPages?: RegExp;
  /** The properties that replace a page's whole address, and those that replace its last part. */
  addressKeys: string[];
  nameKeys: string[];
  /** What is dropped from the name of each file and folder. */
  namePrefix?: RegExp;
  /** `a/a.md` is the page of the folder `a`. */
  namesakeIsIndex?: boolean;
  /** `b` on the page `/x/a` is `/x/a/b` from the page, and `/x/b` from its folder. */
  relativeTo: ("page" | "folder")[];
  /** A relative path is also tried from the folder of its page's route. */
  triesFromRoute?: boolean;
  /** Addresses that it makes without a file, lacking their first and last slash. */
  generated: RegExp;
  /** Folders, from its marker, whose notes are a theme's, a template's or built. Their links are not checked. */
  notOwn?: RegExp;
  /** What, in a page's path, stands for many names. */
  parameter?: RegExp;
  /** Files that are no pages but make some, and the addresses that one of them makes within its route. */
  pageMakers?: { files: RegExp; addressesOf: (text: string, folder: string) => string[] };
  /** It is often published beside other sites, to which relative addresses lead. */
  hasNeighbours?: boolean;
}

const withExtensions = (name: string, extensions: string): string[] =>
  extensions.split(" ").map((extension) => name.replace("*", extension));

export const GENERATORS: Generator[] = [
  {
    flavor: "mkdocs",
    markers: ["mkdocs.yml", "mkdocs.yaml"],
    pageFolders: /^docs?$/,
    plan: mkdocsPlan,
    syntax: { explicitIds: true, admonitions: true, markdownInHtml: true },
    slugs: PYTHON_MARKDOWN_SLUGS,
    addressKeys: [],
    nameKeys: [],
    relativeTo: ["page", "folder"],
    generated: /^(?:404|sitemap\.xml|feed_\w+\.(?:xml|json))$|^blog\/(?:archive|author|category|page)\//,
  },
  {
    flavor: "vitepress",
    markers: [".vitepress"],
    pageFolders: /^/,
    plan: vitepressPlan,
    syntax: { explicitIds: true, tocMarker: true, vueAttributes: true },
    slugs: VITEPRESS_SLUGS,
    addressKeys: [],
    nameKeys: [],
    parameter: /\[(?:\.{3})?\w+\]/g,
    relativeTo: ["folder"],
    generated: /^(?:404|sitemap\.xml|llms(?:-full)?\.txt)$/,
  },
  {
    flavor: "docusaurus",
    markers: withExtensions("docusaurus.config.*", "js ts mjs cjs"),
    pageFolders: /^(?:docs|blog|versioned_docs|i18n)$/,
    plan: docusaurusPlan,
    syntax: { explicitIds: true, mdx: true },
    slugs: GITHUB_SLUGS,
    otherPages: /(?:^|\/)src\/pages\/.*\.[jt]sx?$/,
    pageMakers: {
      files: /(?:^|\/)_category_\.(?:json|ya?ml)$/,
      addressesOf: (text) => /\bslug["']?\s*:\s*["']?([^\s"',}]+)/.exec(text)?.slice(1) ?? [],
    },
    addressKeys: [],
    nameKeys: ["slug", "id"],
    // Not the start of a date or a version.
    namePrefix: /^(?!\d+[-_.]\d)\d+\s*[-_.]+\s*(?=[^-_.\s])/,
    namesakeIsIndex: true,
    triesFromRoute: true,
    relativeTo: ["folder", "page"],
    generated:
      /^(?:404|search|sitemap\.xml)$|(?:^|\/)(?:category\/[^/]+|tags(?:\/.+)?)$|^blog\/(?:archive|authors|page\/|(?:rss|atom|feed)\.)/,
  },
  {
    flavor: "mdbook",
    markers: ["book.toml"],
    pageFolders: /^src$/,
    plan: mdbookPlan,
    syntax: { explicitIds: true },
    slugs: GITHUB_SLUGS,
    addressKeys: [],
    nameKeys: [],
    relativeTo: ["folder"],
    generated: /^(?:404|print|toc|)$/,
    hasNeighbours: true,
  },
  {
    flavor: "hugo",
    markers: [
      ...withExtensions("hugo.*", "toml yaml yml json"),
      ...withExtensions("config.* + content", "toml yaml yml"),
      "config.json + content + archetypes",
      "config/_default + content",
    ],
    pageFolders: /^content$/,
    plan: hugoPlan,
    syntax: {
      explicitIds: true,
      templateBlocks: {
        opener:
          /\{\{[<%] *(highlight|code(?:-toggle|-?block)?|mermaid|katex|math|chart|comment|tab(?=.{0,200}lang=))(?![\w-])/,
        closer: /\{\{[<%] *\/ *([\w-]+)/,
      },
    },
    slugs: GITHUB_SLUGS,
    templateLinks: [/\{\{[<%] *(?:rel)?ref +(?:path=)?"([^"\n]+)" *[>%]\}\}/],
    otherPages: /(?:^|\/)content\/.*\.(?:html|adoc|org|rst)$/,
    pageMakers: { files: /(?:^|\/)_content(?:\.[\w-]+)?\.gotmpl$/, addressesOf: (_, folder) => [`${folder}/*`] },
    notOwn: /^(?:themes|_vendor|archetypes|layouts)\//,
    addressKeys: ["url"],
    nameKeys: ["slug"],
    relativeTo: ["page", "folder"],
    generated: /^(?:404|sitemap\.xml|robots\.txt|)$|(?:^|\/)(?:index\.(?:xml|json)|page\/\d+)$/,
  },
  {
    flavor: "jekyll",
    markers: withExtensions("_config.*", "yml yaml toml"),
    pageFolders: /^/,
    plan: jekyllPlan,
    syntax: {
      explicitIds: true,
      markdownInHtml: true,
      templateBlocks: { opener: /\{%-? *(highlight|comment)\b/, closer: /\{%-? *end(\w+)/ },
    },
    slugs: GITHUB_SLUGS,
    templateLinks: [
      /\{\{ *["']([^"'\n]+)["'] *\| *(?:relative_url|absolute_url|prepend: *site\.baseurl) *\}\}/,
      /(?:\{\{ *site\.baseurl *\}\})?\{% *(?:link|post_url) +([^\s%]+) *%\}/,
      /(?:\{\{ +site\.(?:base)?url +\}\}){1,2}(\/[^\s)#{]*)/,
    ],
    otherPages: /\.html?$/,
    notOwn: /^(?:vendor|_site|_layouts)\//,
    addressKeys: ["permalink"],
    nameKeys: [],
    relativeTo: ["page", "folder"],
    generated: /^(?:feed\.xml|sitemap\.xml|robots\.txt)$|^feed\/|(?:^|\/)page\/?\d+$/,
  },
];
