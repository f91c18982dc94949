import { countOf } from "../common/text.ts";
import { LinkGraph } from "../graph/link-graph.ts";
import { Vault } from "../vault/vault.ts";

export const openGraph = (folder: string): LinkGraph => new LinkGraph(new Vault(folder));

/** One line on the files that were read for this answer, and not cleanly. */
export function readingWarning(vault: Vault): string | undefined {
  const problems = vault.problems
    .all()
    .filter(({ rule, path }) => rule !== "obsidian-compat" && !vault.isIgnored(path));
  const [first] = problems;
  if (!first) return undefined;
  const count = countOf(new Set(problems.map(({ path }) => path)).size, "file");
  const place = first.line === null ? first.path : `${first.path}:${first.line}`;
  return `${count} could not be read cleanly ("vori check" lists them); first: ${place}: ${first.cause}`;
}
