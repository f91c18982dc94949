import { LinkGraph } from "../core/graph/link-graph.ts";
import type { Flavor } from "../core/sites/index.ts";
import { Vault } from "../core/vault/vault.ts";

/** A file that is written without pause must not keep a question from ever being answered. */
const MAX_ATTEMPTS = 4;

/** A vault that stays in memory between questions. Whatever rests on several files goes with its graph. */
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
   * Gives an answer that holds for one state of the files. If it had to read a file that has changed since the last look,
   * it would be half old, so the vault is refreshed and the question is asked again.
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
