import { cached, memoize } from "../../common/collections.ts";
import type { QueryContext } from "../../core/select/query-context.ts";
import { VaultFile } from "../../core/vault/file.ts";
import { Note } from "../../core/vault/note.ts";
import { Budget } from "../budget.ts";
import { type Pages, pagesOf } from "./metadata/pages.ts";
import { dataviewSettings, type Settings } from "./settings.ts";
import type { Query } from "./syntax/tree.ts";
import type { Fields, Value } from "./values.ts";

/** A list often holds the texts of a whole vault, so there a text weighs what copying it costs. */
function measure(value: Value): number | Value[] | Map<string, Value> {
  if (typeof value === "string") return value.length >> 5;
  return Array.isArray(value) || value instanceof Map ? value : 1;
}

/** A name in the query, with how many rows had such a field and how many did not. */
interface Lookup {
  name: string;
  isOfGroup: boolean;
  found: number;
  missed: number;
}

/** What keeps a query within the time of the script that runs it. Both throw once that time is up. */
export interface Watch {
  checkTime(): void;
  /** A search cannot be stopped here, so it is first made where it can. */
  tryPattern(pattern: RegExp, text: string): void;
}

/** What the expressions of one query share. */
export class Environment {
  readonly budget = new Budget(measure);
  readonly settings: Settings;
  readonly pages: Pages;
  /** The file that a link in the query means. */
  readonly fileAt: (path: string) => VaultFile | undefined;
  readonly lookups = new Map<string, Lookup>();
  /** The first CSV file that FROM gave, if any. */
  table: VaultFile | undefined;
  /** Whether the rows have become groups. Each clause is compiled when its turn comes. */
  isGrouped = false;
  /** Whether the query asked for the note that it stands in, when there is none. */
  missesCurrent = false;
  /** How often a value has depended on that note. What never did can be shared with other queries. */
  usesOfCurrent = 0;
  /** How many levels of expressions are being evaluated, through all lambdas. */
  depth = 0;

  constructor(
    readonly context: QueryContext,
    readonly query: Query,
    readonly current: Note | undefined,
    readonly watch?: Watch,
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

  /** A context for the same step, whose hints and counts stay apart. */
  trial(): Environment {
    const { context, query, current, watch } = this;
    const apart = new Environment(context.fork(), query, current, watch);
    return Object.assign(apart, { isGrouped: this.isGrouped, table: this.table });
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
