import { posix } from "node:path";
import type { ConfigFiles, Setting } from "./config-files.ts";
import { route, type SitePlan } from "./site-plan.ts";
import { pymdownSlugs, pythonMarkdownSlugs, type SlugStyle } from "./slugs.ts";

const NAMES = ["mkdocs.yml", "mkdocs.yaml"];
const PAGE_GENERATORS = ["gen-files", "api-autonav", "mkdocs-autoapi", "mkapi", "monorepo", "multirepo"];

/**
 * Returns the slug style of the `toc` extension, if known. The slug function is named in a `!!python/…` YAML tag,
 * which parsing drops, so it is looked up in `text`, the file's source.
 */
function slugsOf(toc: Setting, text: string): SlugStyle | undefined {
  const separator = toc.at("separator").text ?? "-";
  if (!toc.at("slugify").exists) return pythonMarkdownSlugs(separator);
  const name = /\btoc:[\s\S]*?\bslugify: *!!python\/[\w/]+:([\w.]+)/.exec(text)?.[1];
  if (name === "markdown.extensions.toc.slugify") return pythonMarkdownSlugs(separator);
  if (name === "markdown.extensions.toc.slugify_unicode") return pythonMarkdownSlugs(separator, true);
  const options = toc.at("slugify").at("kwds");
  const isPlainLower = options.at("case").text === "lower" && options.entries.length === 1;
  const isPymdown = name === "pymdownx.slugs.uslugify" || (name === "pymdownx.slugs.slugify" && isPlainLower);
  return isPymdown ? pymdownSlugs(separator) : undefined;
}

export function mkdocsPlan(files: ConfigFiles): SitePlan {
  const own = files.data(...NAMES);
  const parents = own.at("INHERIT").texts;
  const inherited = files.data(...parents);
  const setting = (key: string): Setting => (own.at(key).exists ? own : inherited).at(key);
  const toc = setting("markdown_extensions").entries.find(([name]) => /^(?:markdown\.extensions\.)?toc$/.test(name));
  const slugs = toc && slugsOf(toc[1], [...NAMES, ...parents].map((name) => files.text(name)).join("\n"));
  const docs = setting("docs_dir").text ?? "docs";
  const plugins = setting("plugins");
  const blog = plugins.at("blog").at("blog_dir").text ?? "blog";
  const posts = route(`${docs}/${blog}/posts`, `/${blog}/:year/:month/:day/:slugortitle`, `/${blog}/posts/:path`);
  const redirects = plugins.at("redirects").at("redirect_maps").entries;
  const locales = plugins.at("i18n").at("languages").items;
  const languages = locales.flatMap((language) => language.at("locale").texts);
  // The i18n plugin can keep each language in its own folder. The default language is then published at the root.
  const main = locales.find((language) => language.at("default").value === true)?.at("locale").text;
  const translations = (main === undefined ? [] : languages).map((language) => ({
    ...route(`${docs}/${language}`, ...(language === main ? ["/:path"] : []), `/${language}/:path`),
    original: `${docs}/${main}`,
  }));
  // A site that inherits from one in another folder is treated as a translation, and falls back to that site's files.
  const original = parents.map((parent) => posix.join(parent, "..", docs)).find((folder) => folder !== docs);
  return {
    routes: [{ ...route(docs, "/:path"), ...(original && { original }) }, posts, ...translations],
    base: setting("site_url").text,
    statics: [...setting("theme").at("custom_dir").texts, ...(original ? [original] : [])],
    generatesPages: PAGE_GENERATORS.some((name) => plugins.at(name).exists),
    redirects: redirects.map(([from, to]) => [from, to.text ?? ""]),
    languages,
    fallbackLanguages: languages,
    findsByName: ["autolinks", "ezlinks", "roamlinks"].some((name) => plugins.at(name).exists),
    hasCustomSlugs: toc !== undefined && slugs === undefined,
    slugs,
    relativeTo: [setting("use_directory_urls").value === false ? "folder" : "page"],
  };
}
