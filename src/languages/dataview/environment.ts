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

/** A link of ordinary length counts as one item, and a longer one as its text. */
const sizeOfLink = (target: string, display: string): number =>
  target.length + display.length < 512 ? 1 : (target.length + display.length) >> 5;

/**
 * Measures a value for the budget. A string counts 1/32 of its length, because a list may contain text from every note.
 */
function measure(value: Value): number | Value[] | Map<string, Value> {
  if (typeof value === "string") return value.length >> 5;
  if (value instanceof FileLink) return sizeOfLink(value.address, value.display ?? "");
  if (value instanceof WebLink) return sizeOfLink(value.url, value.display);
  return Array.isArray(value) || value instanceof Map ? value : 1;
}

/** Counts the rows that had and lacked a field named in the query, for hints about missing fields. */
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
  /** Counts uses of the current note. A result computed without any can be shared with other queries. */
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

  /** Copies this environment for a trial evaluation, with separate hints and counters. */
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
