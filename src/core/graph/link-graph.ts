// Where links lead. `LinkGraph` is the way in: it asks `Resolver` for a target that Obsidian finds by name, and
// `WebLinks` for one that a browser follows, which in turn asks `sites/` on a site's pages. `Anchors` finds the heading
// or block after a `#`. Backlinks, orphans, the network of notes and the search for a named note are built on those.

import { append, distinct } from "../../common/collections.ts";
import type { Link } from "../markdown/facts.ts";
import { Unproven } from "../sites/index.ts";
import { isFileCard } from "../vault/canvas.ts";
import { VaultFile } from "../vault/file.ts";
import type { Vault } from "../vault/vault.ts";
import type { LinkEnd } from "./locator.ts";
import { Resolver } from "./resolver.ts";
import { WebLinks } from "./web-links.ts";

interface Followed {
  source: VaultFile;
  files: VaultFile[];
  unresolved: Link[];
}

/** The links of a whole vault, whichever notes a command shows. Each lookup is built on first use. */
export class LinkGraph {
  private knownResolver: Resolver | undefined;
  private knownWeb: WebLinks | undefined;
  private sources: Map<VaultFile, VaultFile[]> | undefined;
  private followed: Followed | undefined;

  constructor(readonly vault: Vault) {}

  get resolver(): Resolver {
    this.knownResolver ??= new Resolver(this.vault.linkable);
    return this.knownResolver;
  }

  /** How Markdown links are followed outside an Obsidian vault. */
  get web(): WebLinks | undefined {
    if (this.vault.flavor !== "obsidian") this.knownWeb ??= new WebLinks(this.vault);
    return this.knownWeb;
  }

  resolve(link: Link, source: VaultFile): VaultFile | undefined {
    const found = this.destinationOf(link, source);
    return found instanceof VaultFile ? found : undefined;
  }

  /** A link may resolve to no file of the vault and still lead somewhere, such as to a folder or a built page. */
  isUnresolved(link: Link, source: VaultFile): boolean {
    return this.destinationOf(link, source) === undefined;
  }

  isFollowedByBrowser({ kind }: Link, source: VaultFile): boolean {
    return kind === "markdown" && (this.vault.isPublished || source.site !== undefined);
  }

  /** The other files that its links lead to, once for each link. */
  destinationsOf(source: VaultFile): VaultFile[] {
    return this.follow(source).files;
  }

  targetsOf(source: VaultFile): VaultFile[] {
    return distinct(this.destinationsOf(source));
  }

  unresolvedOf(source: VaultFile): Link[] {
    return this.follow(source).unresolved;
  }

  /** The other files that link to it, in path order. The first call scans every note. */
  sourcesOf(target: VaultFile): VaultFile[] {
    if (!this.sources) {
      const sources = new Map<VaultFile, VaultFile[]>();
      for (const source of this.vault.linkable) {
        for (const file of this.destinationsOf(source))
          if (sources.get(file)?.at(-1) !== source) append(sources, file, source);
      }
      this.sources = sources;
    }
    return this.sources.get(target) ?? [];
  }

  private destinationOf(link: Link, source: VaultFile): LinkEnd {
    const web = link.kind === "markdown" ? this.web : undefined;
    if (!web) return this.byName(link, source);
    // A folder with no marker at all may be a vault whose settings were left behind.
    if (!this.isFollowedByBrowser(link, source)) return this.byName(link, source) ?? web.follow(link, source);
    const found = web.follow(link, source);
    const { site } = source;
    if (found instanceof Unproven && !site?.isEmulated) return this.byName(link, source) ?? found;
    const isExact = link.writtenAs !== undefined || (web.isPage(source) && !site?.plan.findsByName);
    return found ?? (isExact ? undefined : this.byName(link, source));
  }

  /** As Obsidian finds it. */
  private byName(link: Link, source: VaultFile): VaultFile | undefined {
    const { resolver } = this;
    const { target, fullyDecoded } = link;
    if (link.embed && isFileCard(link)) return resolver.resolve(`/${target}`, source);
    return (
      resolver.resolve(target, source) ?? (fullyDecoded === null ? undefined : resolver.resolve(fullyDecoded, source))
    );
  }

  /** The last answer is kept, since both of its halves are often asked for. */
  private follow(source: VaultFile): Followed {
    if (this.followed?.source === source) return this.followed;
    const followed: Followed = { source, files: [], unresolved: [] };
    for (const link of source.links) {
      const file = this.destinationOf(link, source);
      if (!file) followed.unresolved.push(link);
      else if (file !== source && file instanceof VaultFile) followed.files.push(file);
    }
    this.followed = followed;
    return followed;
  }
}
