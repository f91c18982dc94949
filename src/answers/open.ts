import { usageError } from "../common/errors.ts";
import { countOf } from "../common/text.ts";
import { describeFault, parseDateArgument } from "../facts/dates.ts";
import { LinkGraph } from "../graph/link-graph.ts";
import { Inquiry } from "../select/inquiry.ts";
import { Vault } from "../vault/vault.ts";

export const openGraph = (folder: string): LinkGraph => new LinkGraph(new Vault(folder));

function instantOf(now: string | Date): number {
  if (now instanceof Date && !Number.isNaN(now.getTime())) return now.getTime();
  const date = parseDateArgument(String(now), Date.now());
  if (typeof date === "string") throw usageError(`--now: ${describeFault(date, String(now))}.`);
  // Noon, so that no change to or from daylight saving moves the day.
  return date.hasTime ? date.time : new Date(date.time).setHours(12);
}

export const inquire = (graph: LinkGraph, { now }: { now?: string | Date | undefined }): Inquiry =>
  new Inquiry(graph, now === undefined ? Date.now() : instantOf(now));

/** One line on the files that were read for this answer, and not cleanly. */
function readingWarning(vault: Vault): string | undefined {
  const problems = vault.problems
    .all()
    .filter(({ rule, path }) => rule !== "obsidian-compat" && !vault.isIgnored(path));
  const [first] = problems;
  if (!first) return undefined;
  const count = countOf(new Set(problems.map(({ path }) => path)).size, "file");
  const place = first.line === null ? first.path : `${first.path}:${first.line}`;
  return `${count} could not be read cleanly ("vori check" lists them); first: ${place}: ${first.cause}`;
}

/** What the asker should know beside the answer. It is complete only once every row has been read. */
export function noticesOf(inquiry: Inquiry): string[] {
  const warning = inquiry.warnsOfProblems ? readingWarning(inquiry.vault) : undefined;
  return [...(warning ? [warning] : []), ...inquiry.notices()];
}
