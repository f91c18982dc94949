import { dirname, join, posix, relative } from "node:path";
import { fileNameOf, folderOf, isPageName, nearestTo, pathBelow } from "../../common/paths.ts";
import type { Link } from "../markdown/facts.ts";
import {
  type Destination,
  ELSEWHERE,
  type FileFinder,
  firstOf,
  isAddress,
  type PageLinks,
  type SiteFile,
  Unproven,
} from "./destinations.ts";
import { isPartial, type Site } from "./site.ts";
import { SiteMap } from "./site-map.ts";

const PAGE_EXTENSIONS = [".md", ".mdx", ".markdown", ".html", ".js", ".jsx", ".tsx"];
/** Docusaurus's alias for the site root. */
const SITE_ALIAS = "@site/";
const PICTURE = /\.(?:png|jpe?g|gif|svg|webp|avif)$/i;
const OUTSIDE = new Unproven("the site's pages outside this folder are not read");

/** Resolves links on a site with an emulated generator. A link names a source file or a published URL. */
export class SiteLinks<File extends SiteFile> implements PageLinks<File> {
  private readonly map: SiteMap<File>;
  /** The site's base path, with leading and trailing slashes, such as `/docs/`. */
  private readonly base: string;
  /** The folders whose files are copied to the site unchanged. */
  private readonly statics: string[];
  private readonly starts: ("page" | "folder")[];

  constructor(
    private readonly site: Site,
    private readonly finder: FileFinder<File>,
  ) {
    const { plan, top } = site;
    this.map = new SiteMap(site, finder.files);
    this.base = posix.join("/", plan.base?.replace(/^(?:\w+:)?\/\/[^/]*/, "") ?? "", "/");
    const usual = [top, this.map.mainFolder].flatMap((folder) => [join(folder, "static"), join(folder, "public")]);
    this.statics = [...usual, ...(plan.statics ?? []).map((folder) => join(top, folder))];
    this.starts = plan.relativeTo ?? ["folder"];
  }

  isPage(file: File): boolean {
    return this.map.addressOf(file) !== undefined;
  }

  follow(written: string, source: File, writtenAs: Link["writtenAs"]): Destination<File> {
    // Ignore a trailing slash after `.md`.
    const target = written.replace(/(?<=\.md)\/$/, "");
    if (writtenAs === "tag") return this.followTag(target, source);
    // Generators convert a source file's path to its URL only in Markdown links. In HTML, such a path works only if
    // the site resolves relative URLs from the source file's folder.
    const mayNameFile = writtenAs !== "html" || this.starts.includes("folder");
    const found = this.find(target, source, mayNameFile) ?? this.asUnproven(target, source);
    return found ?? (writtenAs ? undefined : this.leftToHook(target));
  }

  get roots(): string[] {
    return [...this.statics, ...this.inRoutes("/")];
  }

  candidates(target: string, source: File): string[] {
    const addresses = isPageName(target) ? [] : this.addressesOf(target, source);
    const statics = target.startsWith("/") ? this.copiesOf(addresses) : [];
    const stems = this.stemsOf(addresses);
    const pages = isAddress(target) ? stems.flatMap((stem) => [`${stem}.md`, `${stem}.mdx`]) : [];
    return [...this.locationsOf(target, source).slice(0, 1), ...stems, ...pages, ...statics];
  }

  private find(target: string, source: File, mayNameFile = true): Destination<File> {
    const { map } = this;
    const locations = mayNameFile || target.startsWith("/") ? this.locationsOf(target, source) : [];
    const file = firstOf(locations, (location) => this.fileAt(location, source));
    if (file || (isPageName(target) && mayNameFile && !this.site.generator.findsNotesByAddress)) return file;
    const addresses = this.addressesOf(target, source).flatMap((address) => this.withUntranslated(address));
    const folders = this.starts.includes("folder") || target.startsWith("/") ? locations : [];
    return (
      firstOf(addresses, (address) => map.pageAt(address, source)) ??
      firstOf(addresses, (address) => this.published(address, source)) ??
      firstOf(folders, (location) => this.folderAt(location)) ??
      (isPageName(target) ? undefined : this.unlisted(addresses, source))
    );
  }

  private followTag(target: string, source: File): Destination<File> {
    const { map, site } = this;
    const fromRoot = posix.join("/", target);
    const inStatic = firstOf(this.statics, (folder) => this.finder.file(join(folder, target)));
    if (!site.generator.looseTargets?.test(target))
      return this.find(fromRoot, source) ?? inStatic ?? this.asUnproven(posix.join(this.base, target), source);
    const pages = map.pagesEndingIn(target.startsWith(".") ? posix.join(folderOf(source.path), target) : target);
    const inLanguage = pages.filter(({ path }) => map.languageOf(path) === map.languageOf(source.path));
    return (
      this.find(target, source) ??
      nearestTo(source.path, inLanguage.length > 0 ? inLanguage : pages) ??
      this.find(fromRoot, source) ??
      (map.isPartlyOpened ? OUTSIDE : undefined)
    );
  }

  /** Returns `Unproven` if an unresolved target may work on the built site, and undefined if it is broken. */
  private asUnproven(target: string, source: File): Unproven | undefined {
    const { plan } = this.site;
    const [address] = this.addressesOf(target, source);
    if (address === undefined) return undefined;
    const isInNewFolder = address.includes("/", 1) && !this.map.hasSectionOf(address);
    if (plan.generatesPages && isInNewFolder && (isAddress(target) || isPageName(target)))
      return new Unproven("a plugin of the site may make it");
    if (!isAddress(target)) return undefined;
    if (plan.hasCustomAddresses)
      return new Unproven("the site's configuration makes addresses in code, which is not run");
    if (isPartial(source.path) && !target.startsWith("/"))
      return new Unproven("it starts from the page that includes this one");
    if (this.leavesSite(target, source)) return new Unproven("it leaves the site");
    return this.map.isPartlyOpened && this.mayBeOutside(address) ? OUTSIDE : undefined;
  }

  /**
   * Returns `Unproven` if the site's link hook might resolve a broken target. It cannot fix images or missing notes.
   */
  private leftToHook(target: string): Unproven | undefined {
    if (!this.site.plan.hasLinkHook) return undefined;
    const mayLead = isPageName(target) ? this.map.pagesEndingIn(fileNameOf(target)).length > 0 : !PICTURE.test(target);
    return mayLead ? new Unproven("the site's own hook for links may know it") : undefined;
  }

  /** True if the URL may belong to a page outside the opened folder, which is not read. */
  private mayBeOutside(address: string): boolean {
    const isOutside = (location: string): boolean => pathBelow(this.site.disk.root, location) === undefined;
    const locations = this.inRoutes(address);
    return !this.map.hasSectionOf(address) || (locations.length > 0 && locations.every(isOutside));
  }

  private leavesSite(target: string, source: File): boolean {
    const { plan, generator } = this.site;
    if (target.startsWith("/"))
      return !generator.addsBase && !`${target}/`.startsWith(this.base) && !this.map.hasSectionOf(target);
    const isAtRootOfHost = plan.base !== undefined && this.base === "/";
    return !isAtRootOfHost && this.startsOf(source).every((start) => posix.join(`.${start}`, target).startsWith("../"));
  }

  /** Interprets the target as a file path, and returns the absolute paths to try. */
  private locationsOf(target: string, source: File): string[] {
    const { top, generator } = this.site;
    if (target.startsWith(SITE_ALIAS)) return [join(top, target.slice(SITE_ALIAS.length))];
    const route = this.map.place(source)?.route;
    const routeFolder = route && !route.atAnyDepth ? route.folder : this.map.mainFolder;
    if (target.startsWith("/")) return [routeFolder, this.map.mainFolder, top].map((folder) => join(folder, target));
    const beside = join(dirname(this.finder.locationOf(source)), target);
    const locations =
      generator.triesFromRoute && !target.startsWith(".") ? [beside, join(routeFolder, target)] : [beside];
    const original = route?.original;
    if (original === undefined) return locations;
    return [...locations, ...locations.map((location) => join(top, original, relative(routeFolder, location)))];
  }

  private withUntranslated(address: string): string[] {
    const language = this.site.plan.fallbackLanguages?.find((each) => `${address}/`.startsWith(`/${each}/`));
    return language === undefined ? [address] : [address, address.slice(language.length + 1) || "/"];
  }

  /** Returns the base URLs for relative links on a page. A README counts as its folder's index page. */
  private startsOf(source: File, starts = this.starts): string[] {
    const page = (this.map.addressOf(source) ?? "/").replace(/\/readme$/i, "/");
    return starts.map((start) => (start === "page" ? page : folderOf(page)));
  }

  /** Interprets the target as a URL, and returns the URL paths to try, with the site's base path removed. */
  private addressesOf(target: string, source: File): string[] {
    const namesNote = isPageName(target);
    const address = namesNote ? target.replace(/\.\w+$/, "") : target;
    if (address.startsWith("/"))
      return `${address}/`.startsWith(this.base) ? [address.slice(this.base.length - 1), address] : [address];
    return this.startsOf(source, namesNote ? ["folder"] : this.starts)
      .map((start) => posix.join(`.${start}`, address))
      .filter((path) => !namesNote || !path.startsWith("../"))
      .map((path) => posix.join("/", path));
  }

  /**
   * Finds the source file for a path, such as `a.scss` for `a.css` or `a.fr.md` for `a.md`. Prefers `source`'s
   * language.
   */
  private fileAt(location: string, source: File): Destination<File> {
    const inLanguage = (language: string | undefined): string =>
      language === undefined ? location : location.replace(/\.md$/, `.${language}.md`);
    const sources = location.endsWith(".css") ? [".scss", ".sass"].map((end) => location.slice(0, -4) + end) : [];
    const languages = [this.map.languageOf(source.path), undefined, ...(this.site.plan.languages ?? [])];
    return firstOf([...languages.map(inLanguage), ...sources], (each) => this.finder.file(each));
  }

  private folderAt(location: string): Destination<File> {
    const { generator, disk } = this.site;
    const found = this.finder.folder(location);
    if (found !== ELSEWHERE || generator.servesFolders) return found;
    return disk.namesIn(location).some((name) => /^(?:index|readme)\./i.test(name)) ? found : undefined;
  }

  /** Finds a file that is published unchanged: in a static folder, in a route's folder, or next to an index page. */
  private published(address: string, source: File): Destination<File> {
    const [page, name] = [this.map.pageAt(posix.dirname(address), source), posix.basename(address)];
    const beside = page?.name.includes("index") ? [join(this.finder.locationOf(page), "..", name)] : [];
    const copied = [this.map.mainFolder, ...this.statics].map((folder) => join(folder, address));
    return firstOf([...copied, ...this.inRoutes(address), ...beside], (location) => this.fileAt(location, source));
  }

  /** Returns the absolute paths that would produce this URL in routes whose URLs mirror file paths. */
  private inRoutes(address: string): string[] {
    return this.map.routes.flatMap(({ folder, patterns, atAnyDepth }) =>
      patterns.flatMap((pattern) => {
        const prefix = posix.normalize(pattern).replace(/:path\/?$/, "");
        return !atAnyDepth && `${address}/`.startsWith(prefix) ? join(folder, address.slice(prefix.length)) : [];
      }),
    );
  }

  private stemsOf(addresses: string[]): string[] {
    return addresses.flatMap((address) => this.inRoutes(address.replace(/\.html$|\/$/, "")));
  }

  private copiesOf(addresses: string[]): string[] {
    return this.statics.flatMap((folder) => addresses.map((address) => join(folder, address)));
  }

  /** Resolves the URLs of generated pages, pages outside the opened folder, folders and static HTML. */
  private unlisted(addresses: string[], source: File): Destination<File> {
    const { finder, map } = this;
    const stems = this.stemsOf(addresses);
    const pages = stems.flatMap((stem) => PAGE_EXTENSIONS.map((extension) => stem + extension));
    const copies = this.copiesOf(addresses);
    return (
      firstOf(addresses, (address) => map.generatedAt(address, source)) ??
      firstOf(pages, (page) => (pathBelow(this.site.disk.root, page) === undefined ? finder.file(page) : undefined)) ??
      firstOf([...stems, ...copies], (location) => this.folderAt(location)) ??
      firstOf(copies, (location) => finder.file(`${location}.html`))
    );
  }
}
