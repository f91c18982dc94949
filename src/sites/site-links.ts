import { dirname, join, posix, relative } from "node:path";
import { folderOf, isPageName, pathBelow } from "../common/paths.ts";
import { type Destination, ELSEWHERE, type FileFinder, firstOf, type SiteFile } from "./destinations.ts";
import type { Site } from "./site.ts";
import { SiteMap } from "./site-map.ts";

const PAGE_EXTENSIONS = [".md", ".mdx", ".markdown", ".html", ".js", ".jsx", ".tsx"];
/** Docusaurus' name for the site's own folder. */
const SITE_ALIAS = "@site/";

/** Follows a link on a page of a site, which names either a file or an address of the published site. */
export class SiteLinks<File extends SiteFile> {
  private readonly map: SiteMap<File>;
  /** The path below which the site is published, between slashes. */
  private readonly base: string;
  private readonly statics: string[];

  constructor(
    private readonly site: Site,
    private readonly finder: FileFinder<File>,
  ) {
    const { plan } = site;
    this.map = new SiteMap(site, finder.files);
    this.base = posix.join("/", plan.base?.replace(/^(?:\w+:)?\/\/[^/]*/, "") ?? "", "/");
    const usual = [this.site.top, this.map.mainFolder].flatMap((folder) => [
      join(folder, "static"),
      join(folder, "public"),
    ]);
    this.statics = [
      this.map.mainFolder,
      ...usual,
      ...(plan.statics ?? []).map((folder) => join(this.site.top, folder)),
    ];
  }

  isPage(file: File): boolean {
    return this.map.addressOf(file) !== undefined;
  }

  follow(target: string, source: File): Destination<File> {
    const { map, finder } = this;
    if (this.site.plan.keywords?.includes(target)) return ELSEWHERE;
    const locations = this.locationsOf(target, source);
    const addresses = this.addressesOf(target, source).flatMap((address) => this.withUntranslated(address));
    return (
      firstOf(locations, (location) => this.fileAt(location)) ??
      firstOf(addresses, (address) => map.pageAt(address, source)) ??
      firstOf(addresses, (address) => this.published(address, source)) ??
      firstOf(locations, (location) => finder.folder(location)) ??
      (isPageName(target) ? undefined : this.unlisted(target, addresses, source))
    );
  }

  /** Why a link that was not found may still lead to a page, if it may. */
  doubtAbout(target: string, source: File): string | undefined {
    const [address] = this.addressesOf(target, source);
    if (address === undefined || /\.(?!html$)\w+$/.test(target)) return undefined;
    if (this.site.plan.hasOwnAddresses) return "the site's configuration makes addresses in code, which is not run";
    return this.map.liesBeyond(address) ? "the site's pages outside this folder are not read" : undefined;
  }

  /** The target as the path of a file. */
  private locationsOf(target: string, source: File): string[] {
    if (target.startsWith(SITE_ALIAS)) return [join(this.site.top, target.slice(SITE_ALIAS.length))];
    const route = this.map.place(source)?.route;
    const routeFolder = route && !route.atAnyDepth ? route.folder : this.map.mainFolder;
    if (target.startsWith("/"))
      return [routeFolder, this.map.mainFolder, this.site.top].map((folder) => join(folder, target));
    const beside = join(dirname(this.finder.locationOf(source)), target);
    const locations =
      this.site.generator.triesFromRoute && !target.startsWith(".") ? [beside, join(routeFolder, target)] : [beside];
    const original = route?.original;
    if (original === undefined) return locations;
    return [
      ...locations,
      ...locations.map((location) => join(this.site.top, original, relative(routeFolder, location))),
    ];
  }

  private withUntranslated(address: string): string[] {
    const language = this.site.plan.fallbackLanguages?.find((each) => `${address}/`.startsWith(`/${each}/`));
    return language === undefined ? [address] : [address, address.slice(language.length + 1) || "/"];
  }

  /** The target as an address, without the site's base. */
  private addressesOf(target: string, source: File): string[] {
    const namesFile = isPageName(target);
    const address = namesFile ? target.replace(/\.\w+$/, "") : target;
    if (address.startsWith("/"))
      return `${address}/`.startsWith(this.base) ? [address.slice(this.base.length - 1), address] : [address];
    const page = this.map.addressOf(source) ?? "/";
    const folder = page.slice(0, page.lastIndexOf("/"));
    return (namesFile ? ["folder"] : this.site.generator.relativeTo)
      .map((start) => posix.join(`.${start === "page" ? page : folder}`, address))
      .filter((path) => !namesFile || !path.startsWith("../"))
      .map((path) => posix.join("/", path));
  }

  /** A style sheet is compiled, and `a.md` stands for its translations. */
  private fileAt(location: string): Destination<File> {
    const sources = location.endsWith(".css") ? [".scss", ".sass"].map((end) => location.slice(0, -4) + end) : [];
    const translations = (this.site.plan.languages ?? []).map((language) =>
      location.replace(/\.md$/, `.${language}.md`),
    );
    return firstOf([location, ...sources, ...translations], (each) => this.finder.file(each));
  }

  /** A file that is published as it is: from a static folder, a route's folder, or beside the page of its folder. */
  private published(address: string, source: File): Destination<File> {
    const page = this.map.pageAt(posix.dirname(address), source);
    const beside = page?.name.endsWith("index")
      ? [join(dirname(this.finder.locationOf(page)), posix.basename(address))]
      : [];
    const locations = [...this.statics.map((folder) => join(folder, address)), ...this.inRoutes(address), ...beside];
    return firstOf(locations, (location) => this.fileAt(location));
  }

  /** Where the address would lie if it followed from its file's path. */
  private inRoutes(address: string): string[] {
    return this.map.routes.flatMap(({ folder, patterns, atAnyDepth }) =>
      patterns.flatMap((pattern) => {
        const prefix = posix.normalize(pattern).replace(/:path\/?$/, "");
        return !atAnyDepth && `${address}/`.startsWith(prefix) ? join(folder, address.slice(prefix.length)) : [];
      }),
    );
  }

  /** What exists though no page of this folder has the address. */
  private unlisted(target: string, addresses: string[], source: File): Destination<File> {
    const { finder, map } = this;
    const stems = addresses.flatMap((address) => this.inRoutes(address.replace(/\.html$|\/$/, "")));
    const pages = stems.flatMap((stem) => PAGE_EXTENSIONS.map((extension) => stem + extension));
    const copies = this.statics.slice(1).flatMap((folder) => addresses.map((address) => join(folder, address)));
    const leavesSite = posix.join(`.${folderOf(map.addressOf(source) ?? "")}`, target).startsWith("../");
    return (
      firstOf(addresses, (address) => map.madeAt(address, source)) ??
      firstOf(pages, (page) => (pathBelow(this.site.disk.root, page) === undefined ? finder.file(page) : undefined)) ??
      firstOf([...stems, ...copies], (location) => finder.folder(location)) ??
      firstOf(copies, (location) => finder.file(`${location}.html`)) ??
      (this.site.generator.hasNeighbours && leavesSite && /(?:\.html|\/)$/.test(target) ? ELSEWHERE : undefined)
    );
  }
}
