import { pathFrom } from "../../common/paths.ts";
import type { LinkGraph } from "../../core/graph/link-graph.ts";
import { isFileCard } from "../../core/vault/canvas.ts";
import { type DeadLink, deadLink } from "../dead-links.ts";
import { foreignDialectOf } from "../foreign-links.ts";
import { fixFor } from "../link-fixes.ts";
import { isPlausibleFix } from "../plausible-fixes.ts";
import { type CreateChecker, downgradeIfCommented, type Violation } from "../violation.ts";

function violationOf({ link, source, file, unprovenReason, worksInObsidian }: DeadLink, graph: LinkGraph): Violation {
  const { target, line } = link;
  const { path } = source;
  if (unprovenReason) return { path, line, message: `"${target}" was not found`, target, unprovenReason };
  if (worksInObsidian)
    return {
      path,
      line,
      message: `"${target}" leads nowhere on the site, though Obsidian finds it`,
      target,
      isMinor: true,
    };
  if (file && isPlausibleFix(file, link, source, graph)) {
    // This is only a warning, because a repository may contain a vault without its `.obsidian` folder.
    const suggestion = pathFrom(source.folder, file.path);
    const message = `"${target}" leads nowhere in a browser; write "${suggestion}" (Obsidian finds it by its name)`;
    return { path, line, message, target, suggestion, isMinor: true };
  }
  // In another tool's dialect, such as Logseq's, the link may be correct, so suggest no fix.
  const fix = foreignDialectOf(source, graph.vault) ? null : fixFor(link, source, graph);
  const message = `"${target}" leads nowhere${fix ? `; ${fix.advice}` : ""}`;
  const suggestion = isFileCard(link) ? fix?.files[0]?.vaultPath : fix?.suggestion;
  return downgradeIfCommented({ path, line, message, target, suggestion }, link);
}

export const checker: CreateChecker = (part) => {
  const pending: DeadLink[] = [];
  const found: Violation[] = [];
  return {
    visit({ links }) {
      for (const followed of links) {
        const dead = deadLink(followed, part);
        if (dead) pending.push(dead);
      }
    },
    // Finding a fix needs the titles and aliases of all notes, so wait until every file has been visited.
    violations() {
      for (const dead of pending.splice(0)) found.push(violationOf(dead, part.graph));
      return found;
    },
  };
};
