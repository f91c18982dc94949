import { posix } from "node:path";
import { getOwn, isObject, type Json, type JsonObject, propertyNamed, scalarsOf, textOf } from "../../common/json.ts";
import { fold } from "../../common/text.ts";
import type { Generator } from "./generator.ts";

/** The data needed to compute a page's URLs. */
export interface Page {
  /** The page's path relative to its content folder, such as `docs`, without the extension. */
  path: string;
  /** The folders above an `atAnyDepth` route, such as `news` in Jekyll's `news/_posts`. */
  categories: string[];
  properties: JsonObject;
  title: () => string;
}

const INDEX = /^_?index$/i;
const DATED_NAME = /^(\d{4})-(\d\d?)-(\d\d?)-(.+)/;
const ADDRESS_KEYS = ["permalink", "url"];
const REDIRECT_KEYS = ["redirect_from", "aliases", "redirects"];

/** Normalizes a URL path: `/a/B/`, `/a/B.html` and `/a/B/index.html` all become `a/B`. */
export const bareAddress = (address: string): string =>
  posix
    .normalize(`/${address.normalize()}`)
    .replace(/\.html?$/, "")
    .replace(/\/index$|\/$/, "")
    .replaceAll(" ", "-")
    .slice(1);

export const addressKey = (address: string): string => fold(bareAddress(address));

const titleInAddress = (title: string): string =>
  title
    .replace(/[^\p{L}\p{N}\p{M}\s._~+/-]/gu, "")
    .trim()
    .replace(/[\s-]+/g, "-");

const textsOf = (value: Json | undefined): string[] =>
  scalarsOf(value ?? null).flatMap((each) => textOf(each).trim() || []);

/** Returns the page's values for the URL pattern tokens, such as `:year`. Several values yield several URLs. */
function tokensOf(page: Page, generator: Generator, name?: string): Record<string, () => string[]> {
  const { path, categories, properties, title } = page;
  const { namePrefix, sameNameIsIndex } = generator;
  const parts = path.split("/").map((part) => (namePrefix ? part.replace(namePrefix, "") : part));
  const isIndex = INDEX.test(parts.at(-1) ?? "") || (sameNameIsIndex && parts.at(-1) === parts.at(-2));
  if (isIndex) parts.pop();
  const file = parts.pop() ?? "";
  const dated = DATED_NAME.exec(file);
  const date = propertyNamed(properties, "date") ?? propertyNamed(properties, "publishDate");
  const day = /^(\d{4})-(\d\d?)-(\d\d?)/.exec(textOf(isObject(date) ? date.created : date)) ?? dated;
  // Also try the date in the file name, because a timestamp may fall on another day in the site's time zone.
  const datePart = (index: number, digits: number): string[] =>
    [day, dated].flatMap((each) => (each ? String(Number(each[index])).padStart(digits, "0") : []));
  const ownCategories = [properties.category, properties.categories].flatMap((value) =>
    typeof value === "string" ? value.split(/\s+/) : textsOf(value),
  );
  return {
    path: () => [[...parts, name ?? file].join("/") + (isIndex ? "/" : "")],
    folders: () => [parts.join("/")],
    file: () => [file],
    name: () => [name ?? file],
    undated: () => [name ?? textsOf(properties.slug)[0] ?? dated?.[4] ?? file],
    title: () => [titleInAddress(title())],
    slugortitle: () => [name ?? textsOf(properties.slug)[0] ?? titleInAddress(title())],
    categories: () => [[...new Set([...categories, ...ownCategories])].join("/").toLowerCase()],
    year: () => datePart(1, 4),
    short_year: () => datePart(1, 4).map((year) => year.slice(2)),
    month: () => datePart(2, 2),
    i_month: () => datePart(2, 1),
    day: () => datePart(3, 2),
    i_day: () => datePart(3, 1),
  };
}

/** Fills in a URL pattern. An unknown token becomes `*`, and one without a value, such as `:year`, yields no URL. */
function expand(pattern: string, tokens: Record<string, () => string[]>): string[] {
  // A token can have two values, such as two candidate dates, so build one URL with the first and one with the last.
  const forms = [0, -1].flatMap((which) => {
    let isWhole = true;
    const address = pattern.replace(/:([a-z_]+|\d+)/g, (_, token: string) => {
      const value = (getOwn(tokens, token)?.() ?? ["*"]).at(which);
      isWhole &&= value !== undefined;
      return value ?? "";
    });
    return isWhole ? address : [];
  });
  return [...new Set(forms)];
}

/** Returns a page's URLs: `own` are where it is published, canonical first, and `others` are redirects and variants. */
export function addressesOf(page: Page, patterns: string[], generator: Generator): { own: string[]; others: string[] } {
  const valuesOf = (keys: string[]): string[] =>
    keys.flatMap((key) => textsOf(propertyNamed(page.properties, key))).filter((text) => !text.includes("//"));
  const named = (name: string | undefined): string[] => {
    // A slug that starts with a slash is relative to the content folder's URL, not to the page's own folder.
    if (name?.startsWith("/")) return patterns.map((pattern) => pattern.replace(/:.*/, "") + name);
    return patterns.flatMap((pattern) => expand(pattern, tokensOf(page, generator, name)));
  };
  const stated = valuesOf(generator.addressKeys ?? []).flatMap((address) => expand(address, tokensOf(page, generator)));
  // An index or README page keeps its folder's URL even if it has an `id` property.
  const isOfFolder = /(?:^|\/)(?:index|readme)$/i.test(page.path);
  const nameKeys = (generator.nameKeys ?? []).filter((key) => !isOfFolder || key !== "id");
  const own = stated.length > 0 ? stated : named(valuesOf(nameKeys)[0]);
  const redirects = valuesOf(REDIRECT_KEYS).flatMap((address) =>
    address.startsWith("/") ? address : [address, posix.join("/", own[0] ?? "", "..", address)],
  );
  // Also accept other generators' URL properties, because plugins often add support for them.
  const borrowed = [...valuesOf(ADDRESS_KEYS), ...(stated.length > 0 ? [] : valuesOf(["slug"]).flatMap(named))];
  const ofFolder = own.filter((address) => /\/readme$/i.test(address)).map((address) => posix.dirname(address));
  // Hugo and Jekyll strip punctuation from file names in URLs.
  const plain = own.filter((address) => !address.includes("*")).map(titleInAddress);
  return { own, others: [...redirects, ...borrowed, ...ofFolder, ...plain] };
}
