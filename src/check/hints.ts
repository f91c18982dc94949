import { countBefore, groupBy } from "../common/collections.ts";
import { formatOption, tryOption } from "../common/option-names.ts";
import { fileNameOf, foldersAbove } from "../common/paths.ts";
import type { Finding } from "../common/shapes.ts";
import { countOf, withCommas } from "../common/text.ts";
import type { Vault } from "../core/vault/vault.ts";

const TEST_FOLDER = /^_*(?:tests?|testing|test[-_]?(?:data|cases|files|fixtures)|fixtures?|e2e|mocks|snapshots)_*$/i;
/** The hint names a folder that has at least this fraction of the findings, given at least `MIN_FINDINGS` in all. */
const NEARLY_ALL = 0.8;
const MIN_FINDINGS = 10;

/** Counts the unproven links, given the reason for each, and names the commonest reason. */
export function unprovenHint(reasons: string[]): string | undefined {
  const [main] = [...groupBy(reasons, (reason) => reason)].sort(([, a], [, b]) => b.length - a.length);
  if (!main) return undefined;
  const [reason, { length }] = main;
  const share = length < reasons.length ? `for ${withCommas(length)} of them, ` : length > 1 ? "for each, " : "";
  return `${countOf(reasons.length, "link")} could not be checked (${share}${reason}); ${formatOption("rule", "unproven")} lists ${reasons.length === 1 ? "it" : "them"}.`;
}

/** Counts the items in a folder. They must be sorted by path. */
function countIn(folder: string, items: { path: string }[]): number {
  // `0` is the character after `/`, so the folder's paths sort between `folder/` and `folder0`.
  return countBefore(items, ({ path }) => path < `${folder}0`) - countBefore(items, ({ path }) => path < `${folder}/`);
}

/** Suggests `--exclude` if one folder holds nearly all findings, or most of them and looks like test data. */
export function excludeHint(findings: Finding[], { notes }: Vault): string | undefined {
  // Findings are sorted by path, so a folder with more than half of them must contain the middle one.
  const folders = foldersAbove(findings[findings.length >> 1]?.path ?? "").slice(1);
  const shareIn = (folder: string, items: { path: string }[]): number => countIn(folder, items) / items.length;
  const tests = folders.find((folder) => TEST_FOLDER.test(fileNameOf(folder)) && shareIn(folder, findings) > 0.5);
  const crowded = folders.findLast(
    (folder) => findings.length >= MIN_FINDINGS && shareIn(folder, findings) >= NEARLY_ALL,
  );
  const folder = tests ?? crowded;
  // Do not suggest excluding a folder that also contains nearly all notes.
  if (folder === undefined || (!tests && shareIn(folder, notes) >= NEARLY_ALL)) return undefined;
  const subject = tests ? `"${folder}", which looks like test data,` : `"${folder}"`;
  return `${subject} holds ${withCommas(countIn(folder, findings))} of ${countOf(findings.length, "finding")}.${tryOption("exclude", folder)}`;
}

/** Describes the kind of folder for the user, such as "an Obsidian vault". For a site, it names the generator. */
export function describeKind({ flavor, kind, sites, root, isPublished, innerVaults }: Vault): string {
  if (flavor === "obsidian") return "an Obsidian vault";
  const names = [...new Set(sites.all.toReversed().map(({ generator }) => generator.name))].join(", ");
  const built = `${sites.all.length > 1 ? `${sites.all.length} sites` : "a site"} (${names})`;
  const folder = kind.repository === root || (isPublished && names === "") ? "a repository" : "a plain folder";
  const vaults = innerVaults.size > 1 ? `${innerVaults.size} Obsidian vaults` : "an Obsidian vault";
  const isSite = sites.of("") !== undefined && sites.all.length === 1;
  const contents = [...(names === "" || isSite ? [] : [built]), ...(innerVaults.size > 0 ? [vaults] : [])].join(
    " and ",
  );
  return `${isSite ? built : folder}${contents && ` with ${contents}`}`;
}
