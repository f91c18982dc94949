import { pathFrom } from "../../common/paths.ts";
import type { LinkGraph } from "../../core/graph/link-graph.ts";
import { isFileCard } from "../../core/vault/canvas.ts";
import type { VaultFile } from "../../core/vault/file.ts";
import { downgradeIfCommented, eachLink, type FollowedLink, isTemplateLink } from "../followed-links.ts";
import { gitIgnoresIn } from "../git-ignore.ts";
import { fixFor } from "../link-fixes.ts";
import { isPlausibleFix } from "../plausible-fixes.ts";
import type { Check, Violation } from "../violation.ts";

/** True if git ignores the link's target, which suggests a build generates it. False if git ignores the source too. */
function isIgnoredByGit({ link, source }: FollowedLink, { web, vault }: LinkGraph): boolean {
  if (!web || link.kind !== "markdown") return false;
  const isIgnored = gitIgnoresIn(vault);
  return web.leadsToIgnored(link, source, isIgnored) && !isIgnored(source.location.toString());
}

function brokenLinkViolation(followed: FollowedLink, graph: LinkGraph): Violation {
  const { link, source } = followed;
  const { target, line } = link;
  const unprovenReason =
    followed.unprovenReason ?? (isIgnoredByGit(followed, graph) ? "git ignores it, so a build may make it" : undefined);
  if (unprovenReason) return { path: source.path, line, message: `"${target}" was not found`, target, unprovenReason };
  // Suggest no fix if the notes use another tool's link syntax: the link may be correct there, and a fix would break
  // it.
  const fix = graph.vault.kind.foreignDialect ? null : fixFor(link, source, graph);
  const message = `"${target}" leads nowhere${fix ? `; ${fix.advice}` : ""}`;
  const suggestion = isFileCard(link) ? fix?.files[0]?.vaultPath : fix?.suggestion;
  return downgradeIfCommented({ path: source.path, line, message, target, suggestion }, link);
}

/**
 * Reports a link that works in Obsidian but not in a browser. It is only a warning, because a repository may contain a
 * vault without its `.obsidian` folder.
 */
function foundByNameOnly(followed: FollowedLink, file: VaultFile, graph: LinkGraph): Violation | undefined {
  const { link, source } = followed;
  if (!graph.isFollowedByBrowser(link, source) || graph.web?.follow(link, source) || graph.web?.isPage(source))
    return undefined;
  if (!isPlausibleFix(file, link, source, graph) || isIgnoredByGit(followed, graph))
    return brokenLinkViolation(followed, graph);
  const { target, line } = link;
  const suggestion = pathFrom(source.folder, file.path);
  const message = `"${target}" leads nowhere in a browser; write "${suggestion}" (Obsidian finds it by its name)`;
  return { path: source.path, line, message, target, suggestion, isMinor: true };
}

const violationsIn = eachLink((followed, graph) => {
  const { link, source, file, unprovenReason } = followed;
  if (file) return foundByNameOnly(followed, file, graph);
  const isMissing = (unprovenReason !== undefined || graph.isUnresolved(link, source)) && !isTemplateLink(link, source);
  return isMissing ? brokenLinkViolation(followed, graph) : undefined;
});

export const check: Check = ({ files, graph }) => violationsIn(files, graph);
