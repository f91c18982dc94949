import { posix } from "node:path";
import { fileNameOf, isOutside, isPageName } from "../common/paths.ts";
import type { LinkGraph } from "../core/graph/link-graph.ts";
import { MEDIA_AND_DOCUMENTS } from "../core/vault/attachment-kinds.ts";
import { foreignDialectOf } from "../core/vault/foreign-dialects.ts";
import type { FollowedLink } from "./scanned-file.ts";

/** True for a Markdown link that is broken in any dialect: it names a file in the folder, and no file has that name. */
function namesMissingFile({ link: { kind, target, embed }, source }: FollowedLink, { resolver }: LinkGraph): boolean {
  const isFile = isPageName(target) || MEDIA_AND_DOCUMENTS.has(posix.extname(target).slice(1).toLowerCase());
  // A wiki's `/owner/repository/…` and `../blob/…` are other pages of its host.
  const leavesFolder = (target.startsWith("/") && !embed) || isOutside(posix.join(source.folder, target));
  return kind === "markdown" && isFile && !leavesFolder && resolver.candidates(fileNameOf(target)).length === 0;
}

/** Says why a link that vori cannot follow may be valid, if its note is in a dialect that vori does not read. */
export function foreignDialectReason(followed: FollowedLink, graph: LinkGraph): string | undefined {
  const dialect = foreignDialectOf(followed.source, graph.vault);
  return dialect && !namesMissingFile(followed, graph) ? `vori does not read the links of ${dialect.name}` : undefined;
}
