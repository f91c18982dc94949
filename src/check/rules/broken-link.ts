import { pathFrom } from "../../common/paths.ts";
import type { LinkGraph } from "../../graph/link-graph.ts";
import { isFromTemplate } from "../../sites/index.ts";
import { isFileCard } from "../../vault/canvas.ts";
import type { VaultFile } from "../../vault/file.ts";
import type { Check, Fault } from "../fault.ts";
import { doubted, eachLink, type FollowedLink, isFollowedByBrowser, isUnfinished, weighed } from "../followed-links.ts";
import { fixFor } from "../link-fixes.ts";

function leadsNowhere({ link, source }: FollowedLink, graph: LinkGraph): Fault | undefined {
  if (!graph.leadsNowhere(link, source) || isUnfinished(link, source)) return undefined;
  const { target, line } = link;
  // In another dialect the link may be right as it is, and advice would spoil it.
  const fix = graph.vault.kind.foreignDialect ? null : fixFor(link, source, graph);
  const message = `"${target}" leads nowhere${fix ? `; ${fix.advice}` : ""}`;
  const suggestion = isFileCard(link) ? fix?.files[0]?.vaultPath : fix?.suggestion;
  const fault = { path: source.path, line, message, target, suggestion };
  const doubt = link.kind === "markdown" ? graph.web?.doubtAbout(link, source) : undefined;
  return doubt ? doubted(fault, doubt) : weighed(fault, link);
}

/** A repository may hold a vault without its settings, so a link that only Obsidian would follow is no error. */
function foundByNameOnly({ link, source }: FollowedLink, file: VaultFile, graph: LinkGraph): Fault | undefined {
  if (!isFollowedByBrowser(link, graph) || isFromTemplate(link)) return undefined;
  if (graph.web?.follow(link, source) || graph.web?.isPage(source)) return undefined;
  const { target, line } = link;
  const suggestion = pathFrom(source.folder, file.path);
  const message = `"${target}" leads nowhere in a browser; write "${suggestion}" (Obsidian finds it by its name)`;
  return { path: source.path, line, message, target, suggestion, isMinor: true };
}

const faultsIn = eachLink((followed, graph) =>
  followed.file ? foundByNameOnly(followed, followed.file, graph) : leadsNowhere(followed, graph),
);

export const check: Check = ({ files, graph }) => faultsIn(files, graph);
