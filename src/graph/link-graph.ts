import { append, distinct } from "../common/collections.ts";
import type { Link } from "../markdown/facts.ts";
import { isFileCard } from "../vault/canvas.ts";
import type { VaultFile } from "../vault/file.ts";
import type { Vault } from "../vault/vault.ts";
import { Resolver } from "./resolver.ts";

interface Followed {
  source: VaultFile;
  files: VaultFile[];
  unresolved: Link[];
}

/** The links of a whole vault, whichever notes a command shows. Each lookup is built on first use. */
export class LinkGraph {
  private knownResolver: Resolver | undefined;
  private sources: Map<VaultFile, VaultFile[]> | undefined;

  private followed: Followed | undefined;

  constructor(readonly vault: Vault) {}

  get resolver(): Resolver {
    this.knownResolver ??= new Resolver(this.vault.linkable);
    return this.knownResolver;
  }

  resolve(link: Link, source: VaultFile): VaultFile | undefined {
    const { resolver } = this;
    const { target, fullyDecoded } = link;
    if (link.embed && isFileCard(link)) return resolver.resolve(`/${target}`, source);
    return (
      resolver.resolve(target, source) ?? (fullyDecoded === null ? undefined : resolver.resolve(fullyDecoded, source))
    );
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

  /** The last answer is kept, since both of its halves are often asked for. */
  private follow(source: VaultFile): Followed {
    if (this.followed?.source === source) return this.followed;
    const followed: Followed = { source, files: [], unresolved: [] };
    for (const link of source.links) {
      const file = this.resolve(link, source);
      if (!file) followed.unresolved.push(link);
      else if (file !== source) followed.files.push(file);
    }
    this.followed = followed;
    return followed;
  }
}
