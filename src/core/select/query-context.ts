// This folder filters and sorts notes. `find.ts` resolves a name to a file, `path-filter.ts` and `property-filter.ts`
// turn arguments into predicates, and `sort.ts` orders rows. `answers/` combines them.
import { didYouMean } from "../../common/suggest.ts";
import { forEachProperty, propertyAt } from "../facts/property-paths.ts";
import type { LinkGraph } from "../graph/link-graph.ts";
import type { Vault } from "../vault/vault.ts";
import { Notices } from "./notices.ts";
import { defaultOptions, type QueryOptions } from "./query-options.ts";

export const FILE_FACTS = ["name", "path", "folder", "ext", "size", "mtime", "ctime"];

/** The state of one query: the vault and its link graph, read-only options, and the notices collected so far. */
export class QueryContext {
  readonly vault: Vault;
  readonly options: Readonly<QueryOptions>;

  constructor(
    readonly graph: LinkGraph,
    options: Partial<QueryOptions> = {},
    readonly notices = new Notices(graph.vault),
  ) {
    this.vault = graph.vault;
    this.options = { ...defaultOptions(), ...options };
  }

  get now(): number {
    return this.options.now;
  }

  /** Returns a copy of this context with different options. The copy shares this context's notices. */
  withOptions(changes: Partial<QueryOptions>): QueryContext {
    return new QueryContext(this.graph, { ...this.options, ...changes }, this.notices);
  }

  /** Creates the context for a nested query. It inherits the options not in `changes`, and collects its own notices. */
  fork(graph = this.graph, changes: Partial<QueryOptions> = {}): QueryContext {
    return new QueryContext(graph, { ...this.options, ...changes });
  }

  /** How many notes the query skipped because Obsidian excludes them. */
  get skippedNoteCount(): number {
    const { vault, notices } = this;
    return notices.skippedExcludedFiles ? vault.notes.filter(({ path }) => vault.isIgnored(path)).length : 0;
  }

  hasProperty(key: string): boolean {
    return this.vault.notes.some((note) => propertyAt(this.options.propertiesOf(note), key) !== undefined);
  }

  /**
   * Returns a hint if no note has the property, suggesting a similar name from the vault's properties and `otherNames`.
   */
  missingProperty(key: string, otherNames: string[] = []): string | undefined {
    if (this.hasProperty(key)) return undefined;
    const missing = `No note has the property "${key}".`;
    if (FILE_FACTS.includes(key)) return `${missing} In an expression, the file's is file.${key}.`;
    const names = new Set(otherNames);
    for (const note of this.vault.notes) forEachProperty(this.options.propertiesOf(note), (_, name) => names.add(name));
    const keys = [...names];
    const hyphenated = keys.find((other) => other.split("-").includes(key));
    return hyphenated
      ? `${missing} There is "${hyphenated}", which an expression spells note["${hyphenated}"].`
      : missing + didYouMean(key, keys);
  }
}
