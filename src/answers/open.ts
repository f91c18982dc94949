import { spellQuestion } from "../common/spelling.ts";
import { countOf } from "../common/text.ts";
import { dateOfOption } from "../core/facts/dates.ts";
import { isDateProperty } from "../core/facts/note-dates.ts";
import { LinkGraph } from "../core/graph/link-graph.ts";
import { Inquiry } from "../core/select/inquiry.ts";
import type { Flavor } from "../core/sites/index.ts";
import { Vault } from "../core/vault/vault.ts";

export type Opener = (folder: string, flavor?: Flavor) => LinkGraph;

export const openGraph: Opener = (folder, flavor) => new LinkGraph(new Vault(folder, { flavor }));

export function instantOf(now: string | Date): number {
  if (now instanceof Date && !Number.isNaN(now.getTime())) return now.getTime();
  const date = dateOfOption("now", String(now), Date.now());
  // Noon, so that no change to or from daylight saving moves the day.
  return date.hasTime ? date.time : new Date(date.time).setHours(12);
}

export interface Asking {
  now?: string | Date | undefined;
  fields?: boolean | undefined;
}

/** Checks and loads what the options need, and gives the function that begins an inquiry with them. */
export async function inquirer({ now, fields }: Asking): Promise<(graph: LinkGraph) => Inquiry> {
  const instant = now === undefined ? undefined : instantOf(now);
  const readers = fields ? (await import("./with-fields.ts")).WITH_FIELDS : {};
  return (graph) => Object.assign(new Inquiry(graph, instant), readers);
}

/** One line on the files that were read for this answer, and not cleanly. */
function readingWarning(vault: Vault): string | undefined {
  const problems = vault.problems
    .all()
    .filter(({ rule, path }) => rule !== "obsidian-compat" && !vault.isIgnored(path));
  const [first] = problems;
  if (!first) return undefined;
  const count = countOf(new Set(problems.map(({ path }) => path)).size, "file");
  const place = first.line === null ? first.path : `${first.path}:${first.line}`;
  // `check` knows only the usual date properties, and this question may have read another as a date.
  const isListed = problems.every(({ property }) => property === undefined || isDateProperty(property, vault));
  return `${count} could not be read cleanly${isListed ? ` (${spellQuestion("check")} lists them)` : ""}; first: ${place}: ${first.cause}`;
}

/** What the asker should know beside the answer. It is complete only once every row has been read. */
export function noticesOf(inquiry: Inquiry): string[] {
  const warning = inquiry.warnsOfProblems ? readingWarning(inquiry.vault) : undefined;
  return [...(warning ? [warning] : []), ...inquiry.notices()];
}
