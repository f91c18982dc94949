import { cached, memoize } from "../../common/collections.ts";
import type { QueryContext } from "../../core/select/query-context.ts";
import { VaultFile } from "../../core/vault/file.ts";
import { Note } from "../../core/vault/note.ts";
import { Budget } from "../limits/budget.ts";
import { FileLink } from "./link.ts";
import { type Pages, pagesOf } from "./metadata/pages.ts";
import { dataviewSettings, type Settings } from "./settings.ts";
import type { Query } from "./syntax/tree.ts";
import { type Fields, type Value, WebLink } from "./values.ts";

/**
 * Returns a link's size for the evaluation limits: 1 for a link of ordinary length, and 1 per 32 characters for a very
 * long one.
 */
const sizeOfLink = (target: string, display: string): number =>
  target.length + display.length < 512 ? 1 : (target.length + display.length) >> 5;

/**
 * Returns a value's size for the evaluation limits, or its children. A string counts only 1/32 of its length, so that a
 * query may collect text from every note into one list.
 */
function measure(value: Value): number | Value[] | Map<string, Value> {
  if (typeof value === "string") return value.length >> 5;
  if (value instanceof FileLink) return sizeOfLink(value.address, value.display ?? "");
  if (value instanceof WebLink) return sizeOfLink(value.url, value.display);
  return Array.isArray(value) || value instanceof Map ? value : 1;
}

/**
 * Counts how many rows had a field that the query names, and how many lacked it. Used for hints about missing fields.
 */
interface Lookup {
  name: string;
  isOfGroup: boolean;
  found: number;
  missed: number;
}

/** The state shared by all expressions of one query. */
export class Environment {
  readonly budget = new Budget(measure);
  readonly settings: Settings;
  readonly pages: Pages;
  /** Resolves the path of a link in the query to a file. */
  readonly fileAt: (path: string) => VaultFile | undefined;
  readonly lookups = new Map<string, Lookup>();
  /** The first CSV file selected by FROM, if any. */
  table: VaultFile | undefined;
  /** True once a GROUP BY has run. Clauses are compiled just before they run, so later clauses see the change. */
  isGrouped = false;
  /** True if the query referred to the current note, as with `this`, but no current note was given. */
  missesCurrent = false;
  /**
   * Counts uses of the note that contains the query, as through `this`. A result computed without such a use is the
   * same in every note, so it can be cached.
   */
  usesOfCurrent = 0;
  /** The current evaluation depth, summed over all active lambda calls. */
  depth = 0;

  constructor(
    readonly context: QueryContext,
    readonly query: Query,
    readonly current: Note | undefined,
  ) {
    const { graph, vault } = context;
    this.settings = dataviewSettings(vault);
    this.pages = pagesOf(graph);
    const origin = current ?? new VaultFile("", "", "", vault.reader);
    const found = memoize((path: string) => ({
      file: path === "" ? this.currentNote() : (vault.fileAt(path) ?? graph.resolver.resolve(path, origin)),
      isRelative: context.options.batch !== undefined && !vault.fileAt(path) && graph.resolver.dependsOnSource(path),
    }));
    this.fileAt = (path) => {
      const { file, isRelative } = found(path);
      if (isRelative) this.usesOfCurrent++;
      return file;
    };
  }

  /**
   * Copies this environment with its own hints and counters, so that the caller can evaluate something and then decide
   * whether to keep its side effects.
   */
  fork(): Environment {
    const { context, query, current } = this;
    const forked = new Environment(context.fork(), query, current);
    return Object.assign(forked, { isGrouped: this.isGrouped, table: this.table });
  }

  addLookups(others: Map<string, Lookup>): void {
    for (const [key, other] of others) {
      const lookup = cached(this.lookups, key, () => ({ ...other, found: 0, missed: 0 }));
      lookup.found += other.found;
      lookup.missed += other.missed;
    }
  }

  lookupOf(name: string): Lookup {
    const isOfGroup = this.isGrouped;
    return cached(this.lookups, `${isOfGroup} ${name}`, () => ({ name, isOfGroup, found: 0, missed: 0 }));
  }

  currentNote(): Note | undefined {
    this.usesOfCurrent++;
    this.missesCurrent ||= !this.current;
    return this.current;
  }

  readonly fullPath = (path: string): string => this.fileAt(path)?.path ?? path;

  pageAt(path: string): Fields | undefined {
    const file = this.fileAt(path);
    return file instanceof Note ? this.pages.of(file) : undefined;
  }
}
