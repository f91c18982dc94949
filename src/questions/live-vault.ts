import { LinkGraph } from "../core/graph/link-graph.ts";
import type { Flavor } from "../core/sites/index.ts";
import { Vault } from "../core/vault/vault.ts";

/** Retries are limited, so that a constantly changing file cannot block an answer forever. */
const MAX_ATTEMPTS = 4;

/**
 * A vault kept in memory between questions. Any change replaces its graph, which drops all data derived from several
 * files.
 */
export class LiveVault {
  graph: LinkGraph;

  constructor(folder: string, flavor: Flavor | undefined) {
    this.graph = new LinkGraph(new Vault(folder, { flavor, isLive: true }));
  }

  refresh({ flavor } = this.graph.vault.options): void {
    const vault = this.graph.vault.refreshed(flavor);
    if (vault !== this.graph.vault) this.graph = new LinkGraph(vault);
  }

  /**
   * Runs `answer` against one consistent state of the files. If it reads a file that changed since the last refresh,
   * the vault is refreshed and `answer` runs again.
   */
  async consistently<Result>(answer: () => Promise<Result>, refresh = async () => this.refresh()): Promise<Result> {
    for (let attempt = 1; ; attempt++) {
      this.graph.vault.problems.takeDates();
      const result = answer();
      await result.catch(() => {});
      if (!this.graph.vault.isTorn || attempt === MAX_ATTEMPTS) return result;
      await refresh();
    }
  }
}
