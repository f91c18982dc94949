// Handles scripts' requests about files. Paths are looked up in the vault's file list, never directly on disk.
import { basename } from "node:path";
import { notFound } from "../../../common/errors.ts";
import type { QueryContext } from "../../../core/select/query-context.ts";
import { VaultFile } from "../../../core/vault/file.ts";
import { Note } from "../../../core/vault/note.ts";
import { unsafeSymlinkTest } from "../../../core/vault/unsafe-symlinks.ts";
import type { Vault } from "../../../core/vault/vault.ts";
import type { FileRequests } from "../sandbox/messages.ts";
import { type Handlers, requireText } from "../sandbox/requests.ts";
import { linkCounts, metadataOf, tagCounts } from "./metadata-cache.ts";

/**
 * Returns the file if scripts may read it. Returns undefined for a non-note symlink to a hidden file or out of the
 * vault.
 */
export function readableFile(vault: Vault, path: string): VaultFile | undefined {
  const file = vault.fileAt(path);
  return file instanceof Note || (file && !unsafeSymlinkTest(vault)(file)) ? file : undefined;
}

/**
 * The file requests whose replies are reused across scripts (see `shared-replies.ts`). `fileText` is left out, because
 * its replies are large and cheap to send again.
 */
export const SHARED_FILE_REQUESTS = [
  "filePaths",
  "fileTimes",
  "noteIndex",
  "resolvedLinks",
  "unresolvedLinks",
  "tagCounts",
];

export function fileHandlers({ vault, graph }: QueryContext): Handlers<FileRequests> {
  return {
    vaultName: () => basename(vault.root),
    filePaths: () => vault.files.map(({ path }) => path),
    fileTimes(path) {
      const file = vault.fileAt(requireText(path));
      if (!file) throw notFound(`there is no file "${path}"`);
      return file.stats;
    },
    fileText: (path) => readableFile(vault, requireText(path))?.text() ?? null,
    linkedPath(target, from) {
      const origin = vault.fileAt(requireText(from)) ?? new VaultFile("", "", "", vault.reader);
      return graph.resolver.resolve(requireText(target), origin)?.path ?? null;
    },
    noteIndex(path) {
      const note = vault.fileAt(requireText(path));
      return note instanceof Note ? metadataOf(note) : null;
    },
    resolvedLinks: () => linkCounts(graph, true),
    unresolvedLinks: () => linkCounts(graph, false),
    tagCounts: () => tagCounts(vault),
  };
}
