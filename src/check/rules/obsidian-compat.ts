import type { LinkGraph } from "../../core/graph/link-graph.ts";
import { ignoredByObsidian } from "../../core/markdown/frontmatter/special-properties.ts";
import { isFileCard } from "../../core/vault/canvas.ts";
import type { Note } from "../../core/vault/note.ts";
import { hasPlaceholder } from "../../core/vault/placeholders.ts";
import { eachLink, type FollowedLink, isTemplateLink } from "../followed-links.ts";
import { type Check, oncePerFile, type Violation } from "../violation.ts";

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

const inLinks = eachLink((followed, graph) => {
  const message = differenceIn(followed, graph);
  const { source, link } = followed;
  return message === undefined ? undefined : { path: source.path, line: link.line, message, target: link.target };
});

const inProperties = oncePerFile((note: Note): Violation[] =>
  ignoredByObsidian(note.properties)
    .filter(({ key }) => !hasPlaceholder(JSON.stringify(note.properties[key] ?? null)))
    .map(({ key, cause }) => ({ path: note.path, line: note.propertyLocator()(key), message: cause })),
);

export const check: Check = ({ files, notes, graph }) => inLinks(files, graph).concat(inProperties(notes, graph));
