import { pathFrom } from "../../common/paths.ts";
import type { LinkGraph } from "../../core/graph/link-graph.ts";
import { isFileCard } from "../../core/vault/canvas.ts";
import type { VaultFile } from "../../core/vault/file.ts";
import type { Check, Fault } from "../fault.ts";
import { eachLink, type FollowedLink, isUnfinished, weighed } from "../followed-links.ts";
import { gitIgnoresIn } from "../git-ignore.ts";
import { fixFor } from "../link-fixes.ts";
import { mayBeMeant } from "../plausible-fixes.ts";

/** What git ignores is usually made by a build. That says nothing where the linking note is ignored too. */
function isIgnoredByGit({ link, source }: FollowedLink, { web, vault }: LinkGraph): boolean {
  if (!web || link.kind !== "markdown") return false;
  const isIgnored = gitIgnoresIn(vault);
  return web.leadsToIgnored(link, source, isIgnored) && !isIgnored(source.location.toString());
}

function isUnresolved(followed: FollowedLink, graph: LinkGraph): Fault {
  const { link, source } = followed;
  const { target, line } = link;
  const doubt =
    followed.doubt ?? (isIgnoredByGit(followed, graph) ? "git ignores it, so a build may make it" : undefined);
  if (doubt) return { path: source.path, line, message: `"${target}" was not found`, target, doubt };
  // In another dialect the link may be right as it is, and advice would spoil it.
  const fix = graph.vault.kind.foreignDialect ? null : fixFor(link, source, graph);
  const message = `"${target}" leads nowhere${fix ? `; ${fix.advice}` : ""}`;
  const suggestion = isFileCard(link) ? fix?.files[0]?.vaultPath : fix?.suggestion;
  return weighed({ path: source.path, line, message, target, suggestion }, link);
}

/** A repository may hold a vault without its settings, so a link that only Obsidian would follow is no error. */
function foundByNameOnly(followed: FollowedLink, file: VaultFile, graph: LinkGraph): Fault | undefined {
  const { link, source } = followed;
  if (!graph.isFollowedByBrowser(link, source) || graph.web?.follow(link, source) || graph.web?.isPage(source))
    return undefined;
  if (!mayBeMeant(file, link, source, graph) || isIgnoredByGit(followed, graph)) return isUnresolved(followed, graph);
  const { target, line } = link;
  const suggestion = pathFrom(source.folder, file.path);
  const message = `"${target}" leads nowhere in a browser; write "${suggestion}" (Obsidian finds it by its name)`;
  return { path: source.path, line, message, target, suggestion, isMinor: true };
}

const faultsIn = eachLink((followed, graph) => {
  const { link, source, file, doubt } = followed;
  if (file) return foundByNameOnly(followed, file, graph);
  const isMissing = (doubt !== undefined || graph.isUnresolved(link, source)) && !isUnfinished(link, source);
  return isMissing ? isUnresolved(followed, graph) : undefined;
});

export const check: Check = ({ files, graph }) => faultsIn(files, graph);
