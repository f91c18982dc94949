import { dirname, join, posix } from "node:path";
import { cached, memoize } from "../../common/collections.ts";
import { pathBelow } from "../../common/paths.ts";
import type { Link } from "../markdown/facts.ts";
import { ELSEWHERE, firstOf, type PageLinks, RecognisedLinks, type Site, SiteLinks, Unproven } from "../sites/index.ts";
import type { VaultFile } from "../vault/file.ts";
import type { Vault } from "../vault/vault.ts";
import { type LinkEnd, Locator } from "./locator.ts";

/** Matches relative links to a repository's GitHub pages, such as `../../issues` in the top-level README. */
const REPOSITORY_PAGE =
  /^(?:\.\.\/){2,}(?:actions|blob|commits?|compare|discussions|graphs|issues|labels|pulls?|raw|releases|security|tags|tree|wiki)(?:\/|$)/;

/** Resolves Markdown links outside an Obsidian vault, as a browser would on GitHub or on the published site. */
export class WebLinks {
  private readonly locator: Locator;
  private readonly linksIn = memoize((site: Site): PageLinks<VaultFile> => {
    site.reportProblems();
    return site.isEmulated ? new SiteLinks(site, this.locator) : new RecognisedLinks(site, this.locator);
  });
  private readonly cache = new WeakMap<Link, LinkEnd | null>();

  constructor(private readonly vault: Vault) {
    this.locator = new Locator(vault);
  }

  follow(link: Link, source: VaultFile): LinkEnd {
    const find = (): LinkEnd => {
      const ends = pathsOf(link).map((path) => this.at(path, link, source));
      return ends.find((end) => end && !(end instanceof Unproven)) ?? ends.at(-1);
    };
    return cached(this.cache, link, () => find() ?? null) ?? undefined;
  }

  isPage(file: VaultFile): boolean {
    return this.siteLinksOf(file) !== undefined;
  }

  /**
   * Returns the absolute paths at which creating a file would fix the link. For a site's page, `roots` are the folders
   * that are published at the site's root.
   */
  candidates(link: Link, source: VaultFile): { locations: string[]; roots?: string[] } {
    const site = this.siteLinksOf(source);
    const target = pathsOf(link).at(-1) ?? "";
    const path = link.writtenAs === "tag" ? posix.join("/", target) : target;
    return site
      ? { locations: site.candidates(path, source), roots: site.roots }
      : { locations: this.locationsOf(path, source) };
  }

  /** Returns the link resolver for the file's site, or undefined if the file is not a site page. */
  private siteLinksOf(file: VaultFile): PageLinks<VaultFile> | undefined {
    const links = file.site && this.linksIn(file.site);
    return links?.isPage(file) ? links : undefined;
  }

  private locationsOf(path: string, source: VaultFile): string[] {
    const { root, kind } = this.vault;
    const starts = path.startsWith("/") ? [kind.repository ?? root, root] : [dirname(this.locator.locationOf(source))];
    return starts.map((folder) => join(folder, path));
  }

  private at(path: string, { writtenAs }: Link, source: VaultFile): LinkEnd {
    if (path === "") return source;
    const { locator } = this;
    const site = writtenAs === "tag" && source.site ? this.linksIn(source.site) : this.siteLinksOf(source);
    if (site) return site.follow(path, source, writtenAs);
    const { repository } = this.vault.kind;
    const locations = this.locationsOf(path, source);
    const isAbove = repository !== undefined && pathBelow(repository, locations[0] ?? "") === undefined;
    if (isAbove && REPOSITORY_PAGE.test(path)) return ELSEWHERE;
    // Also try adding `.md`, because links in a GitHub wiki omit the extension.
    const found = firstOf(
      locations,
      (location) => locator.file(location) ?? locator.folder(location) ?? locator.file(`${location}.md`),
    );
    const mayBeBuilt = source.site !== undefined && path.endsWith(".html");
    return found ?? (mayBeBuilt ? new Unproven("the site that this note lies in may make it") : undefined);
  }
}

/**
 * Returns the paths to try for a link. File names can contain `?`, so the query string is stripped only as a fallback.
 */
function pathsOf({ target, fullyDecoded }: Link): string[] {
  const paths = fullyDecoded === null ? [target] : [fullyDecoded, target];
  return target.includes("?") ? [...paths, ...paths.map((path) => path.replace(/\?.*/, ""))] : paths;
}
