import type { LinkGraph } from "../../core/graph/link-graph.ts";
import { ignoredByObsidian } from "../../core/markdown/frontmatter/special-properties.ts";
import { isFileCard } from "../../core/vault/canvas.ts";
import { Note } from "../../core/vault/note.ts";
import { hasPlaceholder } from "../../core/vault/placeholders.ts";
import { type FollowedLink, isTemplateLink } from "../scanned-file.ts";
import { perFile } from "../violation.ts";

function differenceIn({ link, source, file }: FollowedLink, { resolver }: LinkGraph): string | undefined {
  const { target } = link;
  if (!file || link.writtenAs || isFileCard(link)) return undefined;
  if (link.byReference) return `Obsidian does not index the reference-style link to "${target}"`;
  if (link.inLongerText && !isTemplateLink(link, source))
    return `Obsidian does not index the link to "${target}", which is only part of a property's text`;
  if (link.fullyDecoded !== null && !resolver.resolve(target, source))
    return `Obsidian does not decode every escape in "${target}"`;
  if (resolver.needsSourceFolder(target, source, file))
    return `Obsidian may not find "${target}" from this folder; begin it with "./"`;
  return undefined;
}

export const checker = perFile(({ file, links }, found, graph) => {
  const { path } = file;
  for (const followed of links) {
    const message = differenceIn(followed, graph);
    if (message) found.push({ path, line: followed.link.line, message, target: followed.link.target });
  }
  if (!(file instanceof Note)) return;
  for (const { key, cause } of ignoredByObsidian(file.properties))
    if (!hasPlaceholder(JSON.stringify(file.properties[key] ?? null)))
      found.push({ path, line: file.propertyLocator()(key), message: cause });
});
