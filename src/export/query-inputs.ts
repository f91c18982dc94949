// A query's inputs are the files that it names in its source, such as a CSV file or a script's view. No note links to
// them, so in a restricted vault each exists only for the queries that name it.
import { isBase } from "../answers/base-view.ts";
import { cached } from "../common/collections.ts";
import { tryOrUndefinedAsync } from "../common/errors.ts";
import { LinkGraph } from "../core/graph/link-graph.ts";
import type { QueryContext } from "../core/select/query-context.ts";
import type { InputReader } from "../core/select/query-options.ts";
import { Canvas } from "../core/vault/canvas.ts";
import type { VaultFile } from "../core/vault/file.ts";
import type { Vault } from "../core/vault/vault.ts";
import { type Run, runAt } from "../render/fences/running.ts";
import { mediaOf } from "../render/media.ts";
import { linksInMarkdown } from "./named-files.ts";
import type { ShownFile } from "./used-attachments.ts";

/**
 * Limits how many link graphs are cached, one for each set of inputs. Each has its own indexes of the notes, which take
 * memory.
 */
const MAX_CACHED_GRAPHS = 16;

const canBeEmbedded = (file: VaultFile): boolean =>
  mediaOf(file) !== undefined || isBase(file) || file instanceof Canvas;

export class QueryInputs {
  private constructor(
    private readonly whole: Vault,
    private readonly allowed: Vault,
    private readonly inputsByRun: Map<Run, VaultFile[]>,
    /**
     * The inputs of all queries in the notes. A query that a script generates at run time can read no other unlinked
     * file.
     */
    readonly files: Set<VaultFile>,
  ) {}

  /** Finds the inputs of these queries in the `whole` vault, and keeps those that are in `allowed`. */
  static async of(runs: Run[], whole: Vault, allowed: Vault): Promise<QueryInputs> {
    const inputsByRun = new Map<Run, VaultFile[]>();
    for (const run of runs) inputsByRun.set(run, await allowedInputs(run, whole, allowed));
    return new QueryInputs(whole, allowed, inputsByRun, new Set([...inputsByRun.values()].flat()));
  }

  /** Returns a context in which the `used` files exist for every query, and each query also has its own inputs. */
  contextWith(used: Set<VaultFile>, base: QueryContext): QueryContext {
    const graphs = new Map<string, LinkGraph>();
    const graphWith = (files: VaultFile[]): LinkGraph =>
      new LinkGraph(this.allowed.only((file) => used.has(file) || files.includes(file)));
    const shared = graphWith([]);
    const graphFor = async (query: InputReader): Promise<LinkGraph> => {
      const inputs = await allowedInputs(query, this.whole, this.allowed);
      const own = inputs.filter((file) => this.files.has(file) && !used.has(file));
      if (own.length === 0) return shared;
      const key = own
        .map(({ path }) => path)
        .sort()
        .join("\0");
      if (graphs.size >= MAX_CACHED_GRAPHS && !graphs.has(key)) graphs.clear();
      return cached(graphs, key, () => graphWith(own));
    };
    return base.fork(shared, { graphFor });
  }

  /**
   * Returns the files that only a script's output links to or embeds. To find them, this runs each script whose source
   * names a picture, base or canvas that is not in `used`.
   */
  async shownFiles(used: Set<VaultFile>, base: QueryContext): Promise<ShownFile[]> {
    // Bound the time that endless scripts can take here. An export has set this limit already, but the web view has
    // not.
    const stoppedScripts = base.options.stoppedScripts ?? { spentSeconds: 0, skipped: 0 };
    const context = this.contextWith(used, base.withOptions({ stoppedScripts }));
    const shown: ShownFile[] = [];
    for (const [run, inputs] of base.options.runsScripts ? this.inputsByRun : []) {
      const named = inputs.filter((file) => canBeEmbedded(file) && !used.has(file));
      if (!run.isScript || named.length === 0) continue;
      // Ignore a failure here. It is reported when the script's note is rendered.
      const markdown = await tryOrUndefinedAsync(() => runAt(context, "", run, { spentSeconds: 0 }));
      const graph = (await context.options.graphFor?.(run)) ?? context.graph;
      for (const link of linksInMarkdown(markdown ?? "", graph.vault)) {
        const file = graph.resolve(link, run.holder);
        if (file && named.includes(file)) shown.push({ file, link });
      }
    }
    return shown;
  }
}

async function allowedInputs(query: InputReader, whole: Vault, allowed: Vault): Promise<VaultFile[]> {
  const files = (await query.filesRead(whole)).flatMap(({ path }) => allowed.fileAt(path) ?? []);
  // A canvas that cannot be parsed may contain the paths of left-out files.
  return files.filter((file) => !(file instanceof Canvas) || file.content());
}
