import { pathFrom } from "../../common/paths.ts";
import type { LinkGraph } from "../../core/graph/link-graph.ts";
import { isFileCard } from "../../core/vault/canvas.ts";
import type { VaultFile } from "../../core/vault/file.ts";
import { foreignDialectOf } from "../../core/vault/foreign-dialects.ts";
import { foreignDialectReason } from "../foreign-links.ts";
import { leadsToIgnored } from "../git-ignore.ts";
import { fixFor } from "../link-fixes.ts";
import { isPlausibleFix } from "../plausible-fixes.ts";
import { downgradeIfCommented, type FollowedLink, isTemplateLink, scanFile } from "../scanned-file.ts";
import type { CreateChecker, Violation } from "../violation.ts";

/** A link that leads nowhere. If `file` is set, only Obsidian's search by name finds that file. */
type DeadLink = FollowedLink;

/** Returns the link if it is dead, with the reason if that is unproven. Reads no file but the link's own. */
function deadLink(followed: FollowedLink, graph: LinkGraph): DeadLink | undefined {
  const { link, source, file, unprovenReason } = followed;
  const { web } = graph;
  const isDead = file
    ? graph.isFollowedByBrowser(link, source) && !web?.follow(link, source) && !web?.isPage(source)
    : (unprovenReason !== undefined || graph.isUnresolved(link, source)) && !isTemplateLink(link, source);
  if (!isDead) return undefined;
  if (unprovenReason) return followed;
  if (leadsToIgnored(followed, graph))
    return { ...followed, unprovenReason: ".gitignore covers it, so a build may make it" };
  return { ...followed, unprovenReason: foreignDialectReason(followed, graph) };
}

function violationOf({ link, source, file, unprovenReason }: DeadLink, graph: LinkGraph): Violation {
  const { target, line } = link;
  const { path } = source;
  if (unprovenReason) return { path, line, message: `"${target}" was not found`, target, unprovenReason };
  if (file && isPlausibleFix(file, link, source, graph)) {
    // This is only a warning, because a repository may contain a vault without its `.obsidian` folder.
    const suggestion = pathFrom(source.folder, file.path);
    const message = `"${target}" leads nowhere in a browser; write "${suggestion}" (Obsidian finds it by its name)`;
    return { path, line, message, target, suggestion, isMinor: true };
  }
  // In another tool's dialect the link may be right, and a fix would break it.
  const fix = foreignDialectOf(source, graph.vault) ? null : fixFor(link, source, graph);
  const message = `"${target}" leads nowhere${fix ? `; ${fix.advice}` : ""}`;
  const suggestion = isFileCard(link) ? fix?.files[0]?.vaultPath : fix?.suggestion;
  return downgradeIfCommented({ path, line, message, target, suggestion }, link);
}

export const checker: CreateChecker = (graph) => {
  const pending: DeadLink[] = [];
  const found: Violation[] = [];
  return {
    visit({ links }) {
      for (const followed of links) {
        const dead = deadLink(followed, graph);
        if (dead) pending.push(dead);
      }
    },
    // A fix may be any note's title or alias, so fixes wait until the pass has read the properties.
    violations() {
      for (const dead of pending.splice(0)) found.push(violationOf(dead, graph));
      return found;
    },
  };
};

/** Counts what `check --rule broken-link` reports. */
export const countBrokenLinks = (files: VaultFile[], graph: LinkGraph): number =>
  files
    .flatMap((file) => scanFile(file, graph).links.flatMap((link) => deadLink(link, graph) ?? []))
    .filter(({ unprovenReason }) => !unprovenReason).length;
