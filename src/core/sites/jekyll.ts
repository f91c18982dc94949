import { getOwn } from "../../common/json.ts";
import type { ConfigFiles } from "./config-files.ts";
import { route, type SitePlan } from "./site-plan.ts";

const STYLES: Record<string, string> = {
  date: "/:categories/:year/:month/:day/:title",
  pretty: "/:categories/:year/:month/:day/:title/",
  ordinal: "/:categories/:year/:y_day/:title",
  weekdate: "/:categories/:year/W:week/:short_day/:title",
  none: "/:categories/:title",
};
const TOKENS: Record<string, string> = {
  ":title": ":undated",
  ":slug": ":undated",
  ":name": ":file",
  ":basename": ":file",
  ":slugified_categories": ":categories",
  ":output_ext": "",
};

function patternOf(permalink: string, collection = ""): string {
  return (getOwn(STYLES, permalink) ?? permalink)
    .replace(":path/:basename", ":path")
    .replace(/:[a-z_]+/g, (token) => (token === ":collection" ? collection : (getOwn(TOKENS, token) ?? token)));
}

export function jekyllPlan(files: ConfigFiles): SitePlan {
  const config = files.data("_config.yml", "_config.yaml", "_config.toml");
  const source = config.at("source").text ?? ".";
  const collections = config.at("collections");
  const defaults = config.at("defaults").items.flatMap((entry) => {
    const [scope, permalink] = [entry.at("scope"), entry.at("values").at("permalink").text];
    return permalink === undefined ? [] : { type: scope.at("type").text, path: scope.at("path").text, permalink };
  });
  const permalinkOf = (name: string): string | undefined =>
    defaults.findLast(({ type }) => type === name)?.permalink ?? collections.at(name).at("permalink").text;
  const folderOf = (name: string): string => `${source}/${config.at("collections_dir").text ?? "."}/_${name}`;
  const style = patternOf(config.at("permalink").text ?? "date");
  const posts = patternOf(permalinkOf("posts") ?? style, "posts");
  // If post URLs end in a slash, Jekyll ends all other page URLs in a slash too.
  const ending = style.endsWith("/") ? "/" : "";
  return {
    routes: [
      route(source, `/:path${ending}`),
      { ...route("_posts", posts), atAnyDepth: true },
      ...defaults.flatMap(({ path, permalink }) =>
        path && !path.startsWith("_")
          ? route(`${source}/${path}`, patternOf(permalink.replace(":path", `${path}/:path`)))
          : [],
      ),
      ...collections.entries
        .filter(([name]) => name !== "posts")
        .map(([name]) => route(folderOf(name), patternOf(permalinkOf(name) ?? `/:collection/:path${ending}`, name))),
    ],
    base: config.at("baseurl").text,
    generatesPages: config.at("jekyll-archives").exists,
    statics: config.at("collections_dir").texts,
    // Try both bases for relative links, because a plugin or the web host may add a trailing slash.
    relativeTo: ["page", "folder"],
  };
}
