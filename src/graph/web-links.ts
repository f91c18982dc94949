import { dirname, join } from "node:path";
import { cached } from "../common/collections.ts";
import type { Link } from "../markdown/facts.ts";
import type { VaultFile } from "../vault/file.ts";
import { pathBelow } from "../vault/paths.ts";
import type { Vault } from "../vault/vault.ts";
import { type Destination, ELSEWHERE, firstOf, Places } from "./places.ts";
import { SiteLinks } from "./site-links.ts";

/** From the top of a repository on GitHub, `../../issues` is its list of issues. */
const REPOSITORY_PAGE =
  /^(?:\.\.\/){2,}(?:actions|blob|commits?|compare|discussions|graphs|issues|labels|pulls?|raw|releases|security|tags|tree|wiki)(?:\/|$)/;

/** Follows a Markdown link outside an Obsidian vault, as a browser would on GitHub or on the published site. */
export class WebLinks {
  private readonly places: Places;
  private knownSite: SiteLinks | undefined;
  private readonly known = new Map<Link, Destination | null>();

  constructor(private readonly vault: Vault) {
    this.places = new Places(vault);
  }

  follow(link: Link, source: VaultFile): Destination {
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

  private get site(): SiteLinks | undefined {
    const { layout, sitePlan } = this.vault;
    if (layout.generator && sitePlan)
      this.knownSite ??= new SiteLinks(this.vault, this.places, layout.generator, sitePlan);
    return this.knownSite;
  }

  private at(path: string, source: VaultFile): Destination {
    if (path === "") return source;
    const { places, vault, site } = this;
    if (site?.isPage(source)) return site.follow(path, source);
    const { repository } = vault.layout;
    const starts = path.startsWith("/") ? [repository ?? vault.root, vault.root] : [dirname(places.of(source))];
    const locations = starts.map((folder) => join(folder, path));
    const isAbove = repository !== undefined && pathBelow(repository, locations[0] ?? "") === undefined;
    if (isAbove && REPOSITORY_PAGE.test(path)) return ELSEWHERE;
    // A wiki leaves the extension out.
    return firstOf(
      locations,
      (location) => places.file(location) ?? places.folder(location) ?? places.file(`${location}.md`),
    );
  }
}

/** A file may have `?` in its name, so the query string is dropped only at the second try. */
function pathsOf({ target, fullyDecoded }: Link): string[] {
  const paths = fullyDecoded === null ? [target] : [fullyDecoded, target];
  return target.includes("?") ? [...paths, ...paths.map((path) => path.replace(/\?.*/, ""))] : paths;
}
