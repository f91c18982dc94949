import { getOwn } from "../../common/json.ts";
import type { ConfigFiles, Setting } from "./config-files.ts";
import { withExtensions } from "./generator.ts";
import { type Route, route, type SitePlan } from "./site-plan.ts";

const TOKENS: Record<string, string> = { ":slug": ":slugortitle", ":filename": ":file", ":slugorfilename": ":name" };

const inAnyFormat = (name: string): string[] => withExtensions(`${name}.*`, "toml yaml yml json");

function patternOf(permalink: string, section: string): string {
  return permalink
    .replace(/:sections\[[^\]]*\]/g, "*")
    .replace(/:sections\b/g, `${section}/:folders`)
    .replace(/:section\b/g, section)
    .replace(/:\w+/g, (token) => getOwn(TOKENS, token.replace("contentbasename", "filename")) ?? token);
}

/** Reads the languages that have their own configuration file, such as `config/_default/languages.fr.toml`. */
const languagesInOwnFiles = (files: ConfigFiles): [string, Setting][] =>
  files.namesIn("config/_default").flatMap((name): [string, Setting][] => {
    const language = /^languages\.([\w-]+)\.\w+$/.exec(name)?.[1];
    return language === undefined ? [] : [[language, files.data(`config/_default/${name}`)]];
  });

/** True if the layouts in `folder`, or those of one section, have a render hook for links. */
const hasLinkHook = (files: ConfigFiles, folder: string): boolean =>
  [".", ...files.namesIn(`${folder}/layouts`)].some((section) =>
    files.namesIn(`${folder}/layouts/${section}/_markup`).some((name) => name.startsWith("render-link.")),
  );

export function hugoPlan(files: ConfigFiles): SitePlan {
  const names = ["hugo", "config", "config/_default/hugo", "config/_default/config"];
  const configs = names.map((name) => files.data(...inAnyFormat(name)));
  const setting = (key: string): Setting =>
    configs.map((config) => config.at(key)).find(({ exists }) => exists) ??
    files.data(...inAnyFormat(`config/_default/${key}`));
  const mounts = setting("module").at("mounts").items;
  const mountsOn = (target: string): Setting[] => mounts.filter((mount) => mount.at("target").text === target);
  const languages = [...setting("languages").entries, ...languagesInOwnFiles(files)];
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
  const routesAt = ({ texts }: Setting, language?: string): Route[] => texts.flatMap((at) => routesOf(at, language));

  const taxonomies = setting("taxonomies");
  const lists = taxonomies.exists ? taxonomies.entries.flatMap(([, { texts }]) => texts) : ["tags", "categories"];
  const moved = (kind: string): [string, string][] =>
    permalinks.at(kind).entries.flatMap(([name, { texts }]) => texts.map((text): [string, string] => [text, name]));
  // Assume that paths mounted under `content` exist, since their module or submodule is often not checked out.
  const imports = setting("module").at("imports");
  const mounted = [...mounts, ...imports.items.flatMap((each) => each.at("mounts").items)].flatMap(
    (mount) => /^content(\/.+?)(?:\/_?index)?(?:\.md)?$/.exec(mount.at("target").text ?? "")?.[1] ?? [],
  );
  const listAddresses = [
    ...mounted.flatMap((address) => [address, `${address}/*`]),
    ...lists.flatMap((list) => [`/${list}`, `/${list}/*`, ...permalinks.at(list).texts]),
    ...["section", "taxonomy", "term"].flatMap(moved).map(([pattern]) => pattern),
  ]
    .map((pattern) => pattern.replace(/:\w+(?:\[[^\]]*\])?/g, "*"))
    // Drop patterns that start with a wildcard, which would match every URL.
    .filter((pattern) => !/^\/?\*/.test(pattern));
  const goldmark = setting("markup").at("goldmark");
  const parser = goldmark.at("parser");
  const idStyle = parser.at("autoIDType").text ?? parser.at("autoHeadingIDType").text ?? "github";
  // A link render hook, such as Hugo's built-in one for multilingual sites, may resolve links from the file's folder.
  const themes = setting("theme").texts.map((theme) => `themes/${theme}`);
  const mayRewriteLinks =
    hasLinkHook(files, ".") ||
    themes.some((theme) => hasLinkHook(files, theme) || !files.exists(`${theme}/layouts`)) ||
    [imports, goldmark.at("renderHooks"), setting("uglyURLs")].some(({ exists }) => exists) ||
    languages.length > 1;
  return {
    routes: [
      ...routesOf(setting("contentDir").text ?? "content"),
      ...languages.flatMap(([name, language]) => routesAt(language.at("contentDir"), name)),
      ...mountsOn("content").flatMap((mount) => routesAt(mount.at("source"), mount.at("lang").text)),
    ],
    base: setting("baseURL").text,
    statics: [
      "assets",
      ...setting("staticDir").texts,
      ...mountsOn("static").flatMap((mount) => mount.at("source").texts),
      ...themes.map((theme) => `${theme}/static`),
    ],
    generated: ["", ...languages.map(([name]) => `/${name}`)].flatMap((prefix) => [
      prefix,
      ...listAddresses.map((address) => `${prefix}/${address}`),
    ]),
    redirects: moved("section"),
    hasLinkHook: hasLinkHook(files, "."),
    relativeTo: mayRewriteLinks ? ["page", "folder"] : ["page"],
    termsHaveIds: parser.at("autoDefinitionTermID").value === true,
    hasCustomSlugs: idStyle !== "github",
    languages: languages.map(([name]) => name),
  };
}
