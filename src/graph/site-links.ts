import { dirname, join, posix, relative } from "node:path";
import type { VaultFile } from "../vault/file.ts";
import { isPageName, pathBelow } from "../vault/paths.ts";
import type { Generator } from "../vault/sites/generators.ts";
import type { SitePlan } from "../vault/sites/site-plan.ts";
import type { Vault } from "../vault/vault.ts";
import { type Destination, ELSEWHERE, firstOf, type Places } from "./places.ts";
import { SiteMap } from "./site-map.ts";

const PAGE_EXTENSIONS = [".md", ".mdx", ".markdown", ".html", ".js", ".jsx", ".tsx"];
/** Docusaurus' name for the site's own folder. */
const SITE_ALIAS = "@site/";

/** Follows a link on a page of a site, which names either a file or an address of the published site. */
export class SiteLinks {
  private readonly map: SiteMap;
  private readonly top: string;
  /** The path below which the site is published, between slashes. */
  private readonly base: string;
  private readonly statics: string[];

  constructor(
    private readonly vault: Vault,
    private readonly places: Places,
    private readonly generator: Generator,
    private readonly plan: SitePlan,
  ) {
    this.map = new SiteMap(vault, generator, plan);
    this.top = vault.layout.top;
    this.base = posix.join("/", plan.base?.replace(/^(?:\w+:)?\/\/[^/]*/, "") ?? "", "/");
    const usual = [this.top, this.map.mainFolder].flatMap((folder) => [join(folder, "static"), join(folder, "public")]);
    this.statics = [this.map.mainFolder, ...usual, ...(plan.statics ?? []).map((folder) => join(this.top, folder))];
  }

  isPage(file: VaultFile): boolean {
    return this.map.addressOf(file) !== undefined;
  }

  follow(target: string, source: VaultFile): Destination {
    const { map, places } = this;
    if (this.plan.keywords?.includes(target)) return ELSEWHERE;
    const locations = this.locationsOf(target, source);
    const addresses = this.addressesOf(target, source).flatMap((address) => this.withUntranslated(address));
    return (
      firstOf(locations, (location) => this.fileAt(location)) ??
      firstOf(addresses, (address) => map.pageAt(address, source)) ??
      firstOf(addresses, (address) => this.published(address, source)) ??
      firstOf(locations, (location) => places.folder(location)) ??
      (isPageName(target) ? undefined : this.unlisted(target, addresses, source))
    );
  }

  /** Why a link that was not found may still lead to a page, if it may. */
  doubtAbout(target: string, source: VaultFile): string | undefined {
    const [address] = this.addressesOf(target, source);
    if (address === undefined || /\.(?!html$)\w+$/.test(target)) return undefined;
    if (this.plan.hasOwnAddresses) return "the site's configuration makes addresses in code, which is not run";
    return this.map.liesBeyond(address) ? "the site's pages outside this folder are not read" : undefined;
  }

  /** The target as the path of a file. */
  private locationsOf(target: string, source: VaultFile): string[] {
    if (target.startsWith(SITE_ALIAS)) return [join(this.top, target.slice(SITE_ALIAS.length))];
    const route = this.map.place(source)?.route;
    const routeFolder = route && !route.atAnyDepth ? route.folder : this.map.mainFolder;
    if (target.startsWith("/"))
      return [routeFolder, this.map.mainFolder, this.top].map((folder) => join(folder, target));
    const beside = join(dirname(this.places.of(source)), target);
    const locations =
      this.generator.triesFromRoute && !target.startsWith(".") ? [beside, join(routeFolder, target)] : [beside];
    const original = route?.original;
    if (original === undefined) return locations;
    return [...locations, ...locations.map((location) => join(this.top, original, relative(routeFolder, location)))];
  }

  private withUntranslated(address: string): string[] {
    const language = this.plan.fallbackLanguages?.find((each) => `${address}/`.startsWith(`/${each}/`));
    return language === undefined ? [address] : [address, address.slice(language.length + 1) || "/"];
  }

  /** The target as an address, without the site's base. */
  private addressesOf(target: string, source: VaultFile): string[] {
    const namesFile = isPageName(target);
    const address = namesFile ? target.replace(/\.\w+$/, "") : target;
    if (address.startsWith("/"))
      return `${address}/`.startsWith(this.base) ? [address.slice(this.base.length - 1), address] : [address];
    const page = this.map.addressOf(source) ?? "/";
    const folder = page.slice(0, page.lastIndexOf("/"));
    return (namesFile ? ["folder"] : this.generator.relativeTo)
      .map((start) => posix.join(`.${start === "page" ? page : folder}`, address))
      .filter((path) => !namesFile || !path.startsWith("../"))
      .map((path) => posix.join("/", path));
  }

  /** A style sheet is compiled, and `a.md` stands for its translations. */
  private fileAt(location: string): Destination {
    const sources = location.endsWith(".css") ? [".scss", ".sass"].map((end) => location.slice(0, -4) + end) : [];
    const translations = (this.plan.languages ?? []).map((language) => location.replace(/\.md$/, `.${language}.md`));
    return firstOf([location, ...sources, ...translations], (each) => this.places.file(each));
  }

  /** A file that is published as it is: from a static folder, a route's folder, or beside the page of its folder. */
  private published(address: string, source: VaultFile): Destination {
    const page = this.map.pageAt(posix.dirname(address), source);
    const beside = page?.name.endsWith("index") ? [join(dirname(this.places.of(page)), posix.basename(address))] : [];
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
  private unlisted(target: string, addresses: string[], source: VaultFile): Destination {
    const { places, map } = this;
    const stems = addresses.flatMap((address) => this.inRoutes(address.replace(/\.html$|\/$/, "")));
    const pages = stems.flatMap((stem) => PAGE_EXTENSIONS.map((extension) => stem + extension));
    const copies = this.statics.slice(1).flatMap((folder) => addresses.map((address) => join(folder, address)));
    const leavesSite = posix.join(`.${posix.dirname(`${map.addressOf(source)}x`)}`, target).startsWith("../");
    return (
      firstOf(addresses, (address) => map.madeAt(address, source)) ??
      firstOf(pages, (page) => (pathBelow(this.vault.root, page) === undefined ? places.file(page) : undefined)) ??
      firstOf([...stems, ...copies], (location) => places.folder(location)) ??
      firstOf(copies, (location) => places.file(`${location}.html`)) ??
      (this.generator.hasNeighbours && leavesSite && /(?:\.html|\/)$/.test(target) ? ELSEWHERE : undefined)
    );
  }
}
