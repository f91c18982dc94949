import { distinct } from "../../common/collections.ts";
import type { ConfigFiles } from "./config-files.ts";
import { withExtensions } from "./generator.ts";
import { rewriteOf } from "./rewrites.ts";
import { objectsIn, textsIn } from "./script.ts";
import { type Route, route, type SitePlan } from "./site-plan.ts";

const scripts = (name: string): string[] => withExtensions(`${name}.*`, "ts mts js mjs cjs");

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
    hasCustomAddresses: rules.length === 0 && /^[^/\n]*\brewrites\s*(?:[(,]|:\s*[^\s{])/m.test(script),
    // Skip objects with `items` or `link`: they are sidebars, whose `base` is not the site's base.
    base: objectsIn(script).flatMap(({ text }) => (/\b(?:items|link)\b/.test(text) ? [] : textsIn(text, "base")))[0],
    statics: [`${source}/public`],
    hasCustomSlugs: /\bslugify\b/.test(script),
  };
}

export function docusaurusPlan(files: ConfigFiles): SitePlan {
  const script = files.text(...scripts("docusaurus.config"));
  const objects = objectsIn(script);
  const optionOf = (name: string, option: string): string | undefined =>
    objects.flatMap(({ key, text }) => (key === name ? textsIn(text, option) : []))[0];
  const [docs, blog] = ["docs", "blog"].map((plugin) => optionOf(plugin, "routeBasePath") ?? plugin);
  const versions = files.data("versions.json").texts;
  // `lastVersion` is published without a version in its URL. It defaults to the newest version.
  const last = textsIn(script, "lastVersion")[0] ?? versions[0] ?? "current";
  const next = `/${docs}/${optionOf("current", "path") ?? (last === "current" ? "" : "next")}/:path`;
  const current = distinct([next, `/${docs}/:path`]);
  const locales = /\blocales\s*:\s*\[([^\]]*)/.exec(script)?.[1]?.match(/[\w-]+/g) ?? [];
  const instances = objects.flatMap(({ text }): Route[] => {
    const [[path], [base]] = [textsIn(text, "path"), textsIn(text, "routeBasePath")];
    return path === undefined || base === undefined ? [] : [route(path, `/${base}/:path`)];
  });
  const main = route(optionOf("docs", "path") ?? "docs", ...current);
  // Pairs each route with its translation folder, named by what follows `i18n/<locale>/docusaurus-plugin-content-`.
  const parts: [string, Route][] = [
    ["docs/current", main],
    ["blog", route(optionOf("blog", "path") ?? "blog", `/${blog}/:year/:month/:day/:undated`, `/${blog}/:path`)],
    ["pages", route("src/pages", "/:path")],
    ...versions.map((version): [string, Route] => [
      `docs/version-${version}`,
      route(
        `versioned_docs/version-${version}`,
        `/${docs}/${version}/:path`,
        ...(version === last ? [`/${docs}/:path`] : []),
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
    generatesPages: /typedoc|openapi|redocusaurus|remote-content/.test(script),
    relativeTo: /\btrailingSlash\b/.test(script) ? ["folder", "page"] : ["folder"],
    base: textsIn(script, "baseUrl")[0],
    generated: distinct([
      `/${blog}`,
      ...textsIn(files.text(...scripts("sidebars")), "slug").map((slug) => `/${docs}/${slug}`),
      ...textsIn(script, "from"),
    ]),
  };
}
