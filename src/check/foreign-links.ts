import { join, posix } from "node:path";
import { memoize, memoizeWeak } from "../common/collections.ts";
import { fileNameOf, foldersAbove, isOutside, isPageName } from "../common/paths.ts";
import type { LinkGraph } from "../core/graph/link-graph.ts";
import { MEDIA_AND_DOCUMENTS } from "../core/vault/attachment-kinds.ts";
import type { VaultFile } from "../core/vault/file.ts";
import { type ForeignDialect, foreignDialectIn } from "../core/vault/foreign-dialects.ts";
import type { Vault } from "../core/vault/vault.ts";
import type { FollowedLink } from "./scanned-file.ts";

const dialectsIn = memoizeWeak(({ root, probe }: Vault) =>
  memoize((folder: string) => {
    const folders = [...foldersAbove(folder), folder].map((each) => join(root, each));
    return foreignDialectIn(folders, probe) ?? null;
  }),
);

/** Returns a file's dialect, which is that of the opened folder or of a subfolder, such as a repository's `wiki`. */
export function foreignDialectOf(file: VaultFile, vault: Vault): ForeignDialect | undefined {
  const { foreignDialect, flavor } = vault.kind;
  if (foreignDialect || flavor === "obsidian" || vault.options.flavor || file.site?.isEmulated) return foreignDialect;
  return dialectsIn(vault)(file.folder) ?? undefined;
}

/** True for a Markdown link that is broken in any dialect: it names a file in the folder, and no file has that name. */
function namesMissingFile({ link: { kind, target, embed }, source }: FollowedLink, { resolver }: LinkGraph): boolean {
  const isFile = isPageName(target) || MEDIA_AND_DOCUMENTS.has(posix.extname(target).slice(1).toLowerCase());
  // In a GitHub wiki, `/owner/repository/…` and `../blob/…` point to other GitHub pages, not to files.
  const leavesFolder = (target.startsWith("/") && !embed) || isOutside(posix.join(source.folder, target));
  return kind === "markdown" && isFile && !leavesFolder && resolver.candidates(fileNameOf(target)).length === 0;
}

/** Says why a link that vori cannot follow may be valid, if its note is in a dialect that vori does not read. */
export function foreignDialectReason(followed: FollowedLink, graph: LinkGraph): string | undefined {
  const dialect = foreignDialectOf(followed.source, graph.vault);
  return dialect && !namesMissingFile(followed, graph) ? `vori does not read the links of ${dialect.name}` : undefined;
}
