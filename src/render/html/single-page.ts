import { causeOf } from "../../common/errors.ts";
import type { QueryContext } from "../../core/select/query-context.ts";
import type { VaultFile } from "../../core/vault/file.ts";
import type { Note } from "../../core/vault/note.ts";
import { unsafeSymlinkTest } from "../../core/vault/unsafe-symlinks.ts";
import { relativeAddress } from "../links.ts";
import { mediaOf } from "../media.ts";
import { rewriteAddresses } from "./addresses.ts";
import { pageOf } from "./page.ts";
import type { Element } from "./tree.ts";

const MAX_MEDIA_BYTES = 32 << 20;

/**
 * Builds a standalone page with its media inlined. Links point to the notes' source files, relative to this note's
 * folder.
 */
export function singlePage(context: QueryContext, note: Note, view: Element): string {
  const isUnsafeSymlink = unsafeSymlinkTest(context.vault);
  let room = MAX_MEDIA_BYTES;
  const leaveOut = ({ path }: VaultFile, cause: string): undefined =>
    void context.notices.hint(`The page only links to "${path}": ${cause}.`);
  const sourceOf = (file: VaultFile): string | undefined => {
    const type = mediaOf(file);
    if (!type) return undefined;
    if (isUnsafeSymlink(file)) return leaveOut(file, "it is a symbolic link to what is no attachment of the vault");
    if (file.stats.size > room) return leaveOut(file, "a page holds at most 32 MiB of media");
    room -= file.stats.size;
    try {
      return `data:${type};base64,${Buffer.concat([...file.saved().chunks]).toString("base64")}`;
    } catch (error) {
      return leaveOut(file, causeOf(error));
    }
  };
  rewriteAddresses(view, context.graph, note, {
    linkTo: (file) => relativeAddress(note.vaultPath, file.vaultPath),
    sourceOf,
  });
  return pageOf(note.title, view);
}
