import { groupBy, memoize } from "../common/collections.ts";
import { formatOption, tryOption } from "../common/option-names.ts";
import { folderOf, foldersAbove } from "../common/paths.ts";
import type { Finding } from "../common/shapes.ts";
import { countOf } from "../common/text.ts";
import type { Vault } from "../core/vault/vault.ts";

/** Matches a path up to its first test or fixture folder, such as `src/__tests__`. */
const TEST_FOLDER =
  /^(?:.*?\/)??_*(?:tests?|testing|test[-_]?(?:data|cases|files|fixtures)|fixtures?|e2e|mocks|snapshots)_*(?=\/)/i;
/** A folder holds nearly all findings if it has this share of them, and there are enough for that to mean something. */
const NEARLY_ALL = 0.8;
const MIN_FINDINGS = 10;

const largestFirst = <Item>(groups: Map<string, Item[]>): [string, Item[]][] =>
  [...groups].sort(([, a], [, b]) => b.length - a.length);

/** Counts the unproven links, given the reason for each, and names the commonest reason. */
export function unprovenHint(reasons: string[]): string | undefined {
  const [main] = largestFirst(groupBy(reasons, (reason) => reason));
  if (!main) return undefined;
  const [reason, { length }] = main;
  const share = length < reasons.length ? `for ${length} of them, ` : length > 1 ? "for each, " : "";
  return `${countOf(reasons.length, "link")} could not be checked (${share}${reason}); ${formatOption("rule", "unproven")} lists ${reasons.length === 1 ? "it" : "them"}.`;
}

/** Returns the deepest folder that holds nearly all findings, unless it is simply where most of the notes are. */
function crowdedFolder(findings: Finding[], { notes }: Vault): string | undefined {
  const countIn = (folder: string, items: { path: string }[]): number =>
    items.filter(({ path }) => path.startsWith(`${folder}/`)).length;
  // Findings are sorted by path, so a folder that holds most of them holds the middle one.
  const middle = findings.length < MIN_FINDINGS ? undefined : findings[findings.length >> 1];
  const folders = foldersAbove(middle?.path ?? "").slice(1);
  const folder = folders.findLast((each) => countIn(each, findings) >= findings.length * NEARLY_ALL);
  return folder !== undefined && countIn(folder, notes) < notes.length * NEARLY_ALL ? folder : undefined;
}

/** Suggests `--exclude` if one folder holds nearly all findings, or most of them and looks like test data. */
export function excludeHint(findings: Finding[], vault: Vault): string | undefined {
  const testFolderOf = memoize((folder: string) => TEST_FOLDER.exec(`${folder}/`)?.[0] ?? "");
  const [[tests = "", inTests = []] = []] = largestFirst(groupBy(findings, ({ path }) => testFolderOf(folderOf(path))));
  const isTestData = tests !== "" && inTests.length * 2 > findings.length;
  const folder = isTestData ? tests : crowdedFolder(findings, vault);
  if (folder === undefined) return undefined;
  const count = findings.filter(({ path }) => path.startsWith(`${folder}/`)).length;
  const subject = isTestData ? `"${folder}", which looks like test data,` : `"${folder}"`;
  return `${subject} holds ${count} of ${countOf(findings.length, "finding")}.${tryOption("exclude", folder)}`;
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
