import { withoutNoteExtension } from "../../common/paths.ts";
import { isFileCard } from "../../core/vault/canvas.ts";
import { perFile } from "../violation.ts";

export const checker = perFile(({ links }, found, graph) => {
  for (const { link, source, file } of links) {
    if (!file) continue;
    const { target, line } = link;
    if (isFileCard(link) || link.writtenAs || graph.isFollowedByBrowser(link, source)) continue;
    const matches = graph.resolver.ambiguousMatches(target, source, file);
    const other = matches.find((match) => match !== file);
    if (!other) continue;
    const message = `"${target}" fits ${matches.length} files and leads to "${file.path}", not "${other.path}"`;
    found.push({ path: source.path, line, message, target, suggestion: withoutNoteExtension(file.vaultPath) });
  }
});
