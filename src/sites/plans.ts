import { distinct } from "../common/collections.ts";
import type { ConfigFiles } from "./config-files.ts";
import { rewriteOf } from "./rewrites.ts";
import { objectsIn, textsIn } from "./script.ts";
import { type Route, route, type SitePlan } from "./site-plan.ts";

const scripts = (name: string): string[] =>
  ["ts", "mts", "js", "mjs", "cjs"].map((extension) => `${name}.${extension}`);

export function mkdocsPlan(files: ConfigFiles): SitePlan {
  const config = files.data("mkdocs.yml", "mkdocs.yaml");
  const docs = config.at("docs_dir").text ?? "docs";
  const plugins = config.at("plugins");
  const blog = plugins.at("blog").at("blog_dir").text ?? "blog";
  const posts = route(`${docs}/${blog}/posts`, `/${blog}/:year/:month/:day/:slugortitle`, `/${blog}/posts/:path`);
  const redirects = plugins.at("redirects").at("redirect_maps").entries;
  const locales = plugins.at("i18n").at("languages").items;
  const languages = locales.flatMap((language) => language.at("locale").texts);
  // The plugin can keep each language in a folder. The default language is then published at the root.
  const main = locales.find((language) => language.at("default").isOn)?.at("locale").text;
  const translations = (main === undefined ? [] : languages).map((language) => ({
    ...route(`${docs}/${language}`, ...(language === main ? ["/:path"] : []), `/${language}/:path`),
    original: `${docs}/${main}`,
  }));
  return {
    routes: [route(docs, "/:path"), posts, ...translations],
    base: config.at("site_url").text,
    statics: config.at("theme").at("custom_dir").texts,
    redirects: redirects.map(([from, to]) => [from, to.text ?? ""]),
    languages,
    fallbackLanguages: languages,
    findsByName: ["autolinks", "ezlinks", "roamlinks"].some((name) => plugins.at(name).exists),
    hasOwnSlugs: config.at("markdown_extensions").at("toc").at("slugify").exists,
  };
}

export function mdbookPlan(files: ConfigFiles): SitePlan {
  const config = files.data("book.toml");
  const html = config.at("output").at("html");
  return {
    routes: [route(config.at("book").at("src").text ?? "src", "/:path")],
    base: html.at("site-url").text,
    redirects: html.at("redirect").entries.map(([from, to]) => [from, to.text ?? ""]),
  };
}

export function vitepressPlan(files: ConfigFiles): SitePlan {
  const script = files.text(
    ...["config", "config/index", "config/shared"].flatMap((name) => scripts(`.vitepress/${name}`)),
  );
  const source = textsIn(script, "srcDir")[0] ?? ".";
  const rewrites = /\brewrites\s*:\s*\{([^}]*)\}/.exec(script)?.[1] ?? "";
  const rules = Array.from(rewrites.matchAll(/["']([^"']+)["']\s*:\s*["']([^"']+)["']/g), ([, from = "", to = ""]) =>
    rewriteOf(from, to),
  );
  return {
    routes: [route(source, "/:path")],
    rewrite: (path) => rules.flatMap((rule) => rule(path) ?? [])[0],
    hasOwnAddresses: rules.length === 0 && /^[^/\n]*\brewrites\s*(?:[(,]|:\s*[^\s{])/m.test(script),
    // A sidebar has a `base` too.
    base: objectsIn(script).flatMap(({ text }) => (/\b(?:items|link)\b/.test(text) ? [] : textsIn(text, "base")))[0],
    statics: [`${source}/public`],
    hasOwnSlugs: /\bslugify\b/.test(script),
  };
}

export function docusaurusPlan(files: ConfigFiles): SitePlan {
  const script = files.text(...scripts("docusaurus.config"));
  const objects = objectsIn(script);
  const optionOf = (name: string, option: string): string | undefined =>
    objects.flatMap(({ key, text }) => (key === name ? textsIn(text, option) : []))[0];
  const [docs, blog] = ["docs", "blog"].map((plugin) => optionOf(plugin, "routeBasePath") ?? plugin);
  const versions = files.data("versions.json").texts;
  const current = [
    `/${docs}/:path`,
    ...(versions.length > 0 ? [`/${docs}/${optionOf("current", "path") ?? "next"}/:path`] : []),
  ];
  const locales = /\blocales\s*:\s*\[([^\]]*)/.exec(script)?.[1]?.match(/[\w-]+/g) ?? [];
  const instances = objects.flatMap(({ text }): Route[] => {
    const [[path], [base]] = [textsIn(text, "path"), textsIn(text, "routeBasePath")];
    return path === undefined || base === undefined ? [] : [route(path, `/${base}/:path`)];
  });
  const main = route(optionOf("docs", "path") ?? "docs", ...current);
  // Each with the folder, below `i18n/<locale>/docusaurus-plugin-content-`, that holds its translations.
  const parts: [string, Route][] = [
    ["docs/current", main],
    ["blog", route(optionOf("blog", "path") ?? "blog", `/${blog}/:year/:month/:day/:undated`, `/${blog}/:path`)],
    ["pages", route("src/pages", "/:path")],
    ...versions.map((version, index): [string, Route] => [
      `docs/version-${version}`,
      route(
        `versioned_docs/version-${version}`,
        `/${docs}/${version}/:path`,
        ...(index === 0 ? [`/${docs}/:path`] : []),
      ),
    ]),
  ];
  const translations = locales.flatMap((locale) =>
    parts.map(([name, { folder, patterns }]) => ({
      folder: `i18n/${locale}/docusaurus-plugin-content-${name}`,
      patterns: patterns.map((pattern) => `/${locale}${pattern}`),
      original: folder,
    })),
  );
  return {
    routes: [main, ...parts.slice(1).map(([, each]) => each), ...translations, ...instances],
    fallbackLanguages: locales,
    base: textsIn(script, "baseUrl")[0],
    generated: distinct([
      `/${blog}`,
      ...textsIn(files.text(...scripts("sidebars")), "slug").map((slug) => `/${docs}/${slug}`),
      ...textsIn(script, "from"),
    ]),
  };
}
