import { join, posix, sep } from "node:path";
import { append, groupBy } from "../../common/collections.ts";
import { type JsonObject, textOf } from "../../common/json.ts";
import { fileNameOf, isPageName, pathBelow } from "../../common/paths.ts";
import { escapeRegExp } from "../../common/text.ts";
import { frontmatterBlock, locateFrontmatter } from "../markdown/frontmatter/locate.ts";
import { parseFrontmatter } from "../markdown/frontmatter/parse.ts";
import { type Destination, ELSEWHERE, type SiteFile, Unproven } from "./destinations.ts";
import { addressesOf, addressKey, bareAddress } from "./page-addresses.ts";
import type { Site } from "./site.ts";
import type { Route } from "./site-plan.ts";

interface Placed {
  route: Route;
  /** The file's path relative to the route's folder. */
  path: string;
  categories: string[];
}

/** Returns a file's frontmatter, also if it is not a note: Jekyll's HTML pages have frontmatter too. */
function propertiesOf(file: SiteFile): JsonObject {
  if (file.properties) return file.properties;
  const block = frontmatterBlock(locateFrontmatter(Buffer.from(file.text())));
  return block ? parseFrontmatter(block).properties : {};
}

const wildcard = (key: string): RegExp => new RegExp(`^${key.split(/\*+/).map(escapeRegExp).join(".*")}$`);

/** Returns a route's precedence: deeper folders rank higher, and `atAnyDepth` routes rank highest. */
const depthOf = ({ atAnyDepth, folder }: Route): number => (atAnyDepth ? Number.MAX_SAFE_INTEGER : folder.length);

const generatedDestination = (pattern: string): Destination<never> =>
  pattern.includes("*") ? new Unproven("the site makes the pages of that folder") : ELSEWHERE;

/** Maps between a site's pages and their URLs, computed from the site plan and each page's properties. */
export class SiteMap<File extends SiteFile> {
  /** The site's routes with absolute folder paths, deepest first. */
  readonly routes: Route[];
  readonly mainFolder: string;
  private readonly pages = new Map<string, File[]>();
  private readonly others = new Map<string, File[]>();
  private readonly loose: [RegExp, Destination<File>][] = [];
  private readonly mainAddresses = new Map<File, string>();
  /** Every URL in its published letter case, for case-sensitive lookups. */
  private readonly exactAddresses = new Set<string>();
  private readonly sections = new Set<string>();
  private readonly redirects: Map<string, string>;
  private byName: Map<string, File[]> | undefined;

  constructor(
    private readonly site: Site,
    files: File[],
  ) {
    const { top, disk, generator, plan } = site;
    const [main, ...more] = plan.routes;
    this.mainFolder = site.mainFolder ?? (pathBelow(top, disk.root) === undefined ? top : disk.root);
    this.routes = [
      { ...main, folder: this.mainFolder },
      ...more.map((route) => (route.atAnyDepth ? route : { ...route, folder: join(top, route.folder) })),
    ].sort((a, b) => depthOf(b) - depthOf(a));
    for (const file of files) {
      if (isPageName(file.path) || generator.otherPages?.test(posix.join(disk.root, file.path))) this.add(file);
      else if (generator.pageGenerators?.files.test(file.path)) this.addGeneratedBy(file);
    }
    for (const address of plan.generated ?? [])
      this.loose.push([wildcard(addressKey(address)), generatedDestination(address)]);
    this.redirects = new Map(plan.redirects?.map(([from, to]) => [addressKey(from.replace(/\.md$/, "")), to]));
  }

  /** Returns a page's canonical URL, or undefined if the site does not publish the file. */
  addressOf(file: File): string | undefined {
    return this.mainAddresses.get(file);
  }

  /** Returns the page at a URL. If several versions of the site share it, prefers the one in `source`'s route. */
  pageAt(address: string, source: File): File | undefined {
    if (!this.exactAddresses.has(bareAddress(address))) return undefined;
    const key = addressKey(address);
    const pages = this.pages.get(key) ?? this.others.get(key) ?? [];
    const route = pages.length > 1 ? this.place(source)?.route : undefined;
    return (route && pages.find((page) => this.place(page)?.route === route)) ?? pages[0];
  }

  /** Resolves a URL against redirects, generated pages, and pages whose URL contains a wildcard. */
  generatedAt(address: string, source: File): Destination<File> {
    const key = addressKey(address);
    const to = this.redirects.get(key);
    if (to !== undefined) return this.pageAt(to.replace(/(?:\.md)?(?:#.*)?$/, ""), source) ?? ELSEWHERE;
    if (this.site.generator.generated?.test(key)) return ELSEWHERE;
    return this.loose.find(([pattern]) => pattern.test(key))?.[1];
  }

  /** True if some page's URL has the same first segment as `address`. */
  hasSectionOf(address: string): boolean {
    return this.sections.has(addressKey(address).split("/", 1).join(""));
  }

  /** True if some of the site's pages are outside the opened folder. */
  get isPartlyOpened(): boolean {
    const { disk } = this.site;
    const folders = this.routes.flatMap(({ folder, atAnyDepth }) => (atAnyDepth ? [] : folder));
    return folders.some((folder) => pathBelow(disk.root, folder) === undefined && disk.kindOf(folder) === "folder");
  }

  /** Returns the pages whose path ends in `path`, ignoring the extension, language suffix and `index`. */
  pagesEndingIn(path: string): File[] {
    const wanted = `/${this.pathKey(path)}`;
    this.byName ??= groupBy(this.mainAddresses.keys(), (page) => fileNameOf(this.pathKey(this.locationOf(page))));
    const sameName = this.byName.get(fileNameOf(wanted)) ?? [];
    return sameName.filter((page) => `/${this.pathKey(this.locationOf(page))}`.endsWith(wanted));
  }

  /** Returns the language suffix of a file name, such as `fr` for `a.fr.md`. */
  languageOf(path: string): string | undefined {
    return this.site.plan.languages?.find((each) => path.replace(/\.\w+$/, "").endsWith(`.${each}`));
  }

  private locationOf(page: File): string {
    return join(this.site.disk.root, page.path).replaceAll(sep, "/");
  }

  /** Strips the page extension and language suffix from a path: `a.fr.md` becomes `a`. */
  private stemOf(path: string): string {
    const language = this.languageOf(path);
    const stem = path.replace(/\.(?:mdx?|markdown|html?|adoc|org|rst|[jt]sx?)$/i, "");
    return language ? stem.slice(0, -language.length - 1) : stem;
  }

  private pathKey(path: string): string {
    return addressKey(this.stemOf(path).replace(/\/_index$/, ""));
  }

  place(file: File): Placed | undefined {
    const location = join(this.site.disk.root, file.path);
    // A section's `_index` page keeps its path-based URL, even if the section's pages use a permalink pattern.
    const routes = this.routes.filter(({ patterns }) => file.name !== "_index" || patterns[0]?.includes(":path"));
    for (const route of routes) {
      const path = pathBelow(route.atAnyDepth ? this.mainFolder : route.folder, location);
      if (path === undefined) continue;
      if (!route.atAnyDepth) return { route, path, categories: [] };
      const parts = path.split("/");
      const at = parts.indexOf(route.folder);
      const categories = parts.slice(0, at).filter((part) => !/^_?collections$/.test(part));
      if (at >= 0) return { route, path: parts.slice(at + 1).join("/"), categories };
    }
    return undefined;
  }

  private addGeneratedBy(file: File): void {
    const placed = this.place(file);
    if (!placed) return;
    for (const made of this.site.generator.pageGenerators?.addressesOf(file.text(), posix.dirname(placed.path)) ?? [])
      for (const pattern of placed.route.patterns)
        this.loose.push([wildcard(addressKey(pattern.replace(/:.*/, "") + made)), generatedDestination(made)]);
  }

  private add(file: File): void {
    const placed = this.place(file);
    if (!placed) return;
    const { route, categories } = placed;
    const { parameter } = this.site.generator;
    const published = this.site.plan.rewrite?.(placed.path) ?? placed.path;
    const language = this.languageOf(published);
    const path = this.stemOf(parameter ? published.replace(parameter, "*") : published);
    const properties = propertiesOf(file);
    const title = (): string => file.title ?? textOf(properties.title);
    const { own, others } = addressesOf({ path, categories, properties, title }, route.patterns, this.site.generator);
    const translated = language ? own.map((address) => `/${language}/${address}`) : own;
    this.mainAddresses.set(file, posix.normalize(`/${translated[0] ?? path}`));
    // URLs built from a title or date, rather than from the file path, are lowercased.
    const isLowered = this.site.generator.lowersCase || !route.patterns[0]?.includes(":path");
    for (const address of [...translated, ...own, ...others].map(bareAddress))
      this.exactAddresses.add(address).add(isLowered ? address.toLowerCase() : address);
    for (const key of translated.map(addressKey)) {
      if (key.includes("*")) this.loose.push([wildcard(key), file]);
      else append(this.pages, key, file);
      this.sections.add(key.split("/", 1).join(""));
    }
    for (const address of language ? [...others, ...own] : others) append(this.others, addressKey(address), file);
  }
}
