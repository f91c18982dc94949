import { formatQuestion } from "../common/option-names.ts";
import { countOf } from "../common/text.ts";
import { dateSpanOfOption } from "../core/facts/date-argument.ts";
import { isDateProperty } from "../core/facts/note-dates.ts";
import { LinkGraph } from "../core/graph/link-graph.ts";
import { QueryContext } from "../core/select/query-context.ts";
import type { QueryOptions } from "../core/select/query-options.ts";
import type { Flavor } from "../core/sites/index.ts";
import { Vault } from "../core/vault/vault.ts";

export type Opener = (folder: string, flavor?: Flavor) => LinkGraph;

export const openGraph: Opener = (folder, flavor) => new LinkGraph(new Vault(folder, { flavor }));

export function instantOf(now: string | Date): number {
  if (now instanceof Date && !Number.isNaN(now.getTime())) return now.getTime();
  const date = dateSpanOfOption("now", String(now), Date.now()).first;
  // A date without a time means noon, so that a daylight saving change cannot shift the day.
  return date.hasTime ? date.time : new Date(date.time).setHours(12);
}

export interface Asking {
  now?: string | Date | undefined;
  fields?: boolean | undefined;
}

/** Validates the options and loads what they need. Returns a function that creates a `QueryContext` with them. */
export async function contextFactory({
  now,
  fields,
}: Asking): Promise<(graph: LinkGraph, options?: Partial<QueryOptions>) => QueryContext> {
  const instant = now === undefined ? undefined : instantOf(now);
  const readers = fields ? (await import("./with-fields.ts")).WITH_FIELDS : {};
  return (graph, options) => new QueryContext(graph, { now: instant ?? Date.now(), ...readers, ...options });
}

/** Returns a one-line warning about the files that had read errors during this query, if any did. */
function readProblemsWarning(vault: Vault): string | undefined {
  const problems = vault.problems
    .all()
    .filter(({ rule, path }) => rule !== "obsidian-compat" && !vault.isIgnored(path));
  const [first] = problems;
  if (!first) return undefined;
  const count = countOf(new Set(problems.map(({ path }) => path)).size, "file");
  const place = first.line === null ? first.path : `${first.path}:${first.line}`;
  // `check` validates only the usual date properties, but this query may have parsed another one as a date.
  const isListed = problems.every(({ property }) => property === undefined || isDateProperty(property, vault));
  return `${count} could not be read cleanly${isListed ? ` (${formatQuestion("check")} lists them)` : ""}; first: ${place}: ${first.cause}`;
}

/** Lists the warnings and hints for an answer. Call it after all rows are read, since reading can add more. */
export function noticesOf(context: QueryContext): string[] {
  const warning = context.notices.includesReadProblems ? readProblemsWarning(context.vault) : undefined;
  return [...(warning ? [warning] : []), ...context.notices.list()];
}
