import { withoutNoteExtension } from "../../common/paths.ts";
import { isFileCard } from "../../core/vault/canvas.ts";
import { eachLink } from "../followed-links.ts";
import type { Check } from "../violation.ts";

const violationsIn = eachLink(({ link, source, file }, graph) => {
  if (!file || isFileCard(link) || link.writtenAs || graph.isFollowedByBrowser(link, source)) return undefined;
  const { target, line } = link;
  const rivals = graph.resolver.ambiguousMatches(target, source, file);
  const other = rivals.find((rival) => rival !== file);
  if (!other) return undefined;
  const message = `"${target}" fits ${rivals.length} files and leads to "${file.path}", not "${other.path}"`;
  return { path: source.path, line, message, target, suggestion: withoutNoteExtension(file.vaultPath) };
});

export const check: Check = ({ files, graph }) => violationsIn(files, graph);
