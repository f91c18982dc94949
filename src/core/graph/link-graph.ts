// Link resolution. `LinkGraph` is the entry point. It uses `Resolver` for links that Obsidian resolves by name, and
// `WebLinks` (with `sites/`) for links that a browser follows. `Anchors` finds the heading or block after a `#`.
// Backlinks, orphans, the note network and note lookup are built on these.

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

/** The links of the whole vault, regardless of which notes a command selects. Each index is built on first use. */
export class LinkGraph {
  private cachedResolver: Resolver | undefined;
  private cachedWeb: WebLinks | undefined;
  private sources: Map<VaultFile, VaultFile[]> | undefined;
  private followed: Followed | undefined;

  constructor(readonly vault: Vault) {}

  get resolver(): Resolver {
    this.cachedResolver ??= new Resolver(this.vault.linkable);
    return this.cachedResolver;
  }

  /** The resolver for browser-style Markdown links. Undefined in an Obsidian vault. */
  get web(): WebLinks | undefined {
    if (this.vault.flavor !== "obsidian") this.cachedWeb ??= new WebLinks(this.vault);
    return this.cachedWeb;
  }

  resolve(link: Link, source: VaultFile): VaultFile | undefined {
    const found = this.destinationOf(link, source);
    return found instanceof VaultFile ? found : undefined;
  }

  /**
   * True if the link is broken. A link to a folder or a generated page is not broken, though it resolves to no vault
   * file.
   */
  isUnresolved(link: Link, source: VaultFile): boolean {
    return this.destinationOf(link, source) === undefined;
  }

  isFollowedByBrowser({ kind }: Link, source: VaultFile): boolean {
    return kind === "markdown" && (this.vault.isPublished || source.site !== undefined);
  }

  /** Returns the files that `source` links to, one entry per link, excluding links to itself. */
  destinationsOf(source: VaultFile): VaultFile[] {
    return this.follow(source).files;
  }

  targetsOf(source: VaultFile): VaultFile[] {
    return distinct(this.destinationsOf(source));
  }

  unresolvedOf(source: VaultFile): Link[] {
    return this.follow(source).unresolved;
  }

  /** Returns the other files that link to `target`, sorted by path. The first call scans every note. */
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
    // A plain folder may be a vault copied without its `.obsidian` folder, so try Obsidian's rules first.
    if (!this.isFollowedByBrowser(link, source)) return this.byName(link, source) ?? web.follow(link, source);
    const found = web.follow(link, source);
    const { site } = source;
    if (found instanceof Unproven && !site?.isEmulated) return this.byName(link, source) ?? found;
    const isExact = link.writtenAs !== undefined || (web.isPage(source) && !site?.plan.findsByName);
    return found ?? (isExact ? undefined : this.byName(link, source));
  }

  /** Resolves a link by Obsidian's rules. */
  private byName(link: Link, source: VaultFile): VaultFile | undefined {
    const { resolver } = this;
    const { target, fullyDecoded } = link;
    if (link.embed && isFileCard(link)) return resolver.resolve(`/${target}`, source);
    return (
      resolver.resolve(target, source) ?? (fullyDecoded === null ? undefined : resolver.resolve(fullyDecoded, source))
    );
  }

  /**
   * Resolves all links in a file. Caches the last result, because callers often need both its files and its broken
   * links.
   */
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
