import { distinct } from "../../common/collections.ts";
import type { ConfigFiles } from "./config-files.ts";
import { withExtensions } from "./generator.ts";
import { rewriteOf } from "./rewrites.ts";
import { Script } from "./script.ts";
import { type Route, route, type SitePlan } from "./site-plan.ts";

const scriptOf = (files: ConfigFiles, ...names: string[]): Script =>
  new Script(names.flatMap((name) => withExtensions(`${name}.*`, "ts mts js mjs cjs")).map((name) => files.text(name)));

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
  const script = scriptOf(files, ".vitepress/config", ".vitepress/config/index", ".vitepress/config/shared");
  const source = script.texts("srcDir")[0] ?? ".";
  const pairs = script.all("rewrites").flatMap(({ entries }) => entries);
  const rules = pairs.flatMap(([from, { text }]) => (text === undefined ? [] : rewriteOf(from, text)));
  // An object with `items` or `link` is a sidebar, whose `base` is not the site's.
  const others = script.objects.filter((object) => !object.at("items").exists && !object.at("link").exists);
  return {
    routes: [route(source, "/:path")],
    rewrite: (path) => rules.flatMap((rule) => rule(path) ?? [])[0],
    hasCustomAddresses: script.computes("srcDir") || script.computes("rewrites") || rules.length < pairs.length,
    hasLinkHook: /\blink_open\b/.test(script.words),
    base: others.flatMap((object) => object.at("base").texts)[0],
    statics: [`${source}/public`],
    hasCustomSlugs: /\bslugify\b/.test(script.words),
  };
}

export function docusaurusPlan(files: ConfigFiles): SitePlan {
  const script = scriptOf(files, "docusaurus.config");
  const optionOf = (name: string, option: string): string | undefined =>
    script.all(name).flatMap((options) => options.at(option).texts)[0];
  const [docs, blog] = ["docs", "blog"].map((plugin) => optionOf(plugin, "routeBasePath") ?? plugin);
  const versions = files.data("versions.json").texts;
  // `lastVersion` is published without a version in its URL. It defaults to the newest version.
  const last = script.texts("lastVersion")[0] ?? versions[0] ?? "current";
  const next = `/${docs}/${optionOf("current", "path") ?? (last === "current" ? "" : "next")}/:path`;
  const slugs = scriptOf(files, "sidebars").texts("slug");
  const locales = script.texts("locales");
  const instances = script.objects.flatMap((object): Route[] => {
    const [path, base] = [object.at("path").text, object.at("routeBasePath").text];
    return path === undefined || base === undefined ? [] : [route(path, `/${base}/:path`)];
  });
  const main = route(optionOf("docs", "path") ?? "docs", ...distinct([next, `/${docs}/:path`]));
  // Pairs each route with its translation folder, named by what follows `i18n/<locale>/docusaurus-plugin-content-`.
  const parts: [string, Route][] = [
    ["docs/current", main],
    ["blog", route(optionOf("blog", "path") ?? "blog", `/${blog}/:year/:month/:day/:undated`, `/${blog}/:path`)],
    ["pages", route("src/pages", "/:path")],
    ...versions.map((version): [string, Route] => {
      const patterns = [`/${docs}/${version}/:path`, ...(version === last ? [`/${docs}/:path`] : [])];
      return [`docs/version-${version}`, route(`versioned_docs/version-${version}`, ...patterns)];
    }),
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
    generatesPages: /typedoc|openapi|redocusaurus|remote-content/.test(script.words),
    hasCustomAddresses: script.computes("routeBasePath"),
    relativeTo: script.all("trailingSlash").length > 0 ? ["folder", "page"] : ["folder"],
    base: script.texts("baseUrl")[0],
    generated: distinct([`/${blog}`, ...slugs.map((slug) => `/${docs}/${slug}`), ...script.texts("from")]),
  };
}
