import { withoutNoteExtension } from "../../common/paths.ts";
import { isFileCard } from "../../core/vault/canvas.ts";
import { eachLink } from "../followed-links.ts";
import type { Check } from "../violation.ts";

const violationsIn = eachLink(({ link, source, file }, graph) => {
  if (!file || isFileCard(link) || link.writtenAs || graph.isFollowedByBrowser(link, source)) return undefined;
  const { target, line } = link;
  const matches = graph.resolver.ambiguousMatches(target, source, file);
  const other = matches.find((match) => match !== file);
  if (!other) return undefined;
  const message = `"${target}" fits ${matches.length} files and leads to "${file.path}", not "${other.path}"`;
  return { path: source.path, line, message, target, suggestion: withoutNoteExtension(file.vaultPath) };
});

export const check: Check = ({ files, graph }) => violationsIn(files, graph);
