import { groupBy } from "../common/collections.ts";
import { formatOption } from "../common/option-names.ts";
import type { Finding } from "../common/shapes.ts";
import { countOf } from "../common/text.ts";
import type { Vault } from "../core/vault/vault.ts";

/** Matches a path up to its first test or fixture folder, such as `src/__tests__`. */
const TEST_FOLDER =
  /^(?:.*?\/)??_*(?:tests?|testing|test[-_]?(?:data|cases|files|fixtures)|fixtures?|e2e|mocks|snapshots)_*(?=\/)/i;
const MAX_FOLDERS = 3;

export const unprovenHint = (count: number): string | undefined =>
  count === 0
    ? undefined
    : `${countOf(count, "link")} could not be checked without building the site; ${formatOption("rule", "unproven")} lists ${count === 1 ? "it" : "them"}.`;

/** Suggests `--exclude` if most findings are in test folders, where files are often broken on purpose. */
export function testDataHint(findings: Finding[]): string | undefined {
  const largest = [...groupBy(findings, ({ path }) => TEST_FOLDER.exec(path)?.[0] ?? "")]
    .filter(([folder]) => folder !== "")
    .sort(([, a], [, b]) => b.length - a.length)
    .slice(0, MAX_FOLDERS);
  const count = largest.flatMap(([, group]) => group).length;
  if (count * 2 <= findings.length) return undefined;
  const flags = largest.map(([folder]) => formatOption("exclude", folder)).join(" ");
  return `What looks like test data holds ${count} of ${countOf(findings.length, "finding")}; ${flags} leaves it out.`;
}

/** Describes the kind of folder for the user, such as "an Obsidian vault". For a site, it names the generator. */
export function describeKind({ flavor, kind, sites, root, isPublished }: Vault): string {
  if (flavor === "obsidian") return "an Obsidian vault";
  const names = [...new Set(sites.all.toReversed().map(({ generator }) => generator.name))].join(", ");
  const built = `${sites.all.length > 1 ? `${sites.all.length} sites` : "a site"} (${names})`;
  const folder = kind.repository === root || (isPublished && names === "") ? "a repository" : "a plain folder";
  if (names === "") return folder;
  return sites.of("") && sites.all.length === 1 ? built : `${folder} with ${built}`;
}
