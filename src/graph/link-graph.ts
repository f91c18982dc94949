import { append, distinct } from "../common/collections.ts";
import type { Link } from "../markdown/facts.ts";
import type { VaultFile } from "../vault/file.ts";
import type { Vault } from "../vault/vault.ts";
import { Resolver } from "./resolver.ts";

/** The links of a whole vault, whichever notes a command shows. Each lookup is built on first use. */
export class LinkGraph {
  private knownResolver: Resolver | undefined;
  private sources: Map<VaultFile, VaultFile[]> | undefined;

  constructor(readonly vault: Vault) {}

  get resolver(): Resolver {
    this.knownResolver ??= new Resolver(this.vault.files);
    return this.knownResolver;
  }

  resolve({ target, fullyDecoded }: Link, source: VaultFile): VaultFile | undefined {
    const { resolver } = this;
    return (
      resolver.resolve(target, source) ?? (fullyDecoded === null ? undefined : resolver.resolve(fullyDecoded, source))
    );
  }

  /** The other files that its links lead to, once for each link. */
  destinationsOf(source: VaultFile): VaultFile[] {
    const files: VaultFile[] = [];
    for (const link of source.links) {
      const file = this.resolve(link, source);
      if (file && file !== source) files.push(file);
    }
    return files;
  }

  targetsOf(source: VaultFile): VaultFile[] {
    return distinct(this.destinationsOf(source));
  }

  unresolvedOf(source: VaultFile): Link[] {
    return source.links.filter((link) => !this.resolve(link, source));
  }

  /** The other files that link to it, in path order. The first call scans every note. */
  sourcesOf(target: VaultFile): VaultFile[] {
    if (!this.sources) {
      const sources = new Map<VaultFile, VaultFile[]>();
      for (const source of this.vault.files) {
        for (const file of this.destinationsOf(source))
          if (sources.get(file)?.at(-1) !== source) append(sources, file, source);
      }
      this.sources = sources;
    }
    return this.sources.get(target) ?? [];
  }
}
