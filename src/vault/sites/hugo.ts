import { getOwn } from "../../common/json.ts";
import type { ConfigFiles, Setting } from "./config-files.ts";
import { type Route, route, type SitePlan } from "./site-plan.ts";

const TOKENS: Record<string, string> = {
  ":slug": ":slugortitle",
  ":filename": ":file",
  ":contentbasename": ":file",
  ":slugorfilename": ":name",
  ":slugorcontentbasename": ":name",
};

const inAnyFormat = (name: string): string[] =>
  ["toml", "yaml", "yml", "json"].map((extension) => `${name}.${extension}`);

function patternOf(permalink: string, section: string): string {
  return permalink
    .replace(/:sections\[[^\]]*\]/g, "*")
    .replace(/:sections\b/g, `${section}/:folders`)
    .replace(/:section\b/g, section)
    .replace(/:\w+/g, (token) => getOwn(TOKENS, token) ?? token);
}

export function hugoPlan(files: ConfigFiles): SitePlan {
  const configs = ["hugo", "config", "config/_default/hugo", "config/_default/config"].map((name) =>
    files.data(...inAnyFormat(name)),
  );
  const setting = (key: string): Setting =>
    configs.map((config) => config.at(key)).find(({ exists }) => exists) ??
    files.data(...inAnyFormat(`config/_default/${key}`));
  const mounts = setting("module").at("mounts").items;
  const mountsOn = (target: string): Setting[] => mounts.filter((mount) => mount.at("target").text === target);
  const languages = setting("languages").entries;
  const mainLanguage = setting("defaultContentLanguage").text ?? "en";
  const permalinks = setting("permalinks");

  const routesOf = (folder: string, language = mainLanguage): [Route, ...Route[]] => {
    const prefixes =
      language === mainLanguage ? ["", ...(languages.length > 0 ? [`/${language}`] : [])] : [`/${language}`];
    const at = (path: string, pattern: string): Route =>
      route(path, ...prefixes.map((prefix) => `${prefix}/${pattern}`));
    const sections = [...permalinks.entries, ...permalinks.at("page").entries].flatMap(([section, { text }]) =>
      text === undefined ? [] : at(`${folder}/${section}`, patternOf(text, section)),
    );
    return [at(folder, ":path"), ...sections];
  };

  const taxonomies = setting("taxonomies");
  const lists = taxonomies.exists ? taxonomies.entries.flatMap(([, { texts }]) => texts) : ["tags", "categories"];
  return {
    routes: [
      ...routesOf(setting("contentDir").text ?? "content"),
      ...languages.flatMap(([name, language]) =>
        language.at("contentDir").texts.flatMap((path) => routesOf(path, name)),
      ),
      ...mountsOn("content").flatMap((mount) =>
        mount.at("source").texts.flatMap((path) => routesOf(path, mount.at("lang").text)),
      ),
    ],
    base: setting("baseURL").text,
    statics: [
      "assets",
      ...setting("staticDir").texts,
      ...mountsOn("static").flatMap((mount) => mount.at("source").texts),
      ...setting("theme").texts.map((theme) => `themes/${theme}/static`),
    ],
    generated: ["", ...languages.map(([name]) => `/${name}`)].flatMap((prefix) => [
      prefix,
      ...lists.flatMap((list) => [`${prefix}/${list}`, `${prefix}/${list}/*`]),
    ]),
    languages: languages.map(([name]) => name),
  };
}
