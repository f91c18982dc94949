import { dirname, join } from "node:path";
import { cached } from "../common/collections.ts";
import { pathBelow } from "../common/paths.ts";
import type { Link } from "../markdown/facts.ts";
import { ELSEWHERE, firstOf, SiteLinks } from "../sites/index.ts";
import type { VaultFile } from "../vault/file.ts";
import type { Vault } from "../vault/vault.ts";
import { type LinkEnd, Locator } from "./locator.ts";

/** From the top of a repository on GitHub, `../../issues` is its list of issues. */
const REPOSITORY_PAGE =
  /^(?:\.\.\/){2,}(?:actions|blob|commits?|compare|discussions|graphs|issues|labels|pulls?|raw|releases|security|tags|tree|wiki)(?:\/|$)/;

/** Follows a Markdown link outside an Obsidian vault, as a browser would on GitHub or on the published site. */
export class WebLinks {
  private readonly locator: Locator;
  private knownSite: SiteLinks<VaultFile> | undefined;
  private readonly known = new Map<Link, LinkEnd | null>();

  constructor(private readonly vault: Vault) {
    this.locator = new Locator(vault);
  }

  follow(link: Link, source: VaultFile): LinkEnd {
    return cached(this.known, link, () => firstOf(pathsOf(link), (path) => this.at(path, source)) ?? null) ?? undefined;
  }

  isPage(file: VaultFile): boolean {
    return this.site?.isPage(file) ?? false;
  }

  /** Why a link that leads nowhere here may still work on the site, if it may. */
  doubtAbout(link: Link, source: VaultFile): string | undefined {
    return this.isPage(source)
      ? pathsOf(link).flatMap((path) => this.site?.doubtAbout(path, source) ?? [])[0]
      : undefined;
  }

  private get site(): SiteLinks<VaultFile> | undefined {
    const { site } = this.vault.kind;
    if (site) this.knownSite ??= new SiteLinks(site, this.locator);
    return this.knownSite;
  }

  private at(path: string, source: VaultFile): LinkEnd {
    if (path === "") return source;
    const { locator, vault, site } = this;
    if (site?.isPage(source)) return site.follow(path, source);
    const { repository } = vault.kind;
    const starts = path.startsWith("/")
      ? [repository ?? vault.root, vault.root]
      : [dirname(locator.locationOf(source))];
    const locations = starts.map((folder) => join(folder, path));
    const isAbove = repository !== undefined && pathBelow(repository, locations[0] ?? "") === undefined;
    if (isAbove && REPOSITORY_PAGE.test(path)) return ELSEWHERE;
    // A wiki leaves the extension out.
    return firstOf(
      locations,
      (location) => locator.file(location) ?? locator.folder(location) ?? locator.file(`${location}.md`),
    );
  }
}

/** A file may have `?` in its name, so the query string is dropped only at the second try. */
function pathsOf({ target, fullyDecoded }: Link): string[] {
  const paths = fullyDecoded === null ? [target] : [fullyDecoded, target];
  return target.includes("?") ? [...paths, ...paths.map((path) => path.replace(/\?.*/, ""))] : paths;
}
