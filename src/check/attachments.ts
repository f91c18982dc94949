import { scalarsOf } from "../common/json.ts";
import type { Finding } from "../common/shapes.ts";
import { fold } from "../common/text.ts";
import { markdownLink } from "../markdown/links.ts";
import type { VaultFile } from "../vault/file.ts";
import { Note } from "../vault/note.ts";
import { fileNameOf } from "../vault/paths.ts";
import { finding } from "./finding.ts";

/** Files that are opened by themselves, or that a site or a tool finds by name: nothing is meant to link to them. */
const STANDS_ALONE = /^[^.]*$|^favicon|\.(?:canvas|base|css|js|json|toml|ya?ml|lock)$/i;

export const shouldBeLinked = (file: VaultFile): boolean =>
  !(file instanceof Note) && !STANDS_ALONE.test(file.fileName);

/** File names in HTML attributes and in properties such as `cover: map.png`, which are uses though not links. */
export function namesUsedBy(note: Note): string[] {
  const texts = scalarsOf(note.properties);
  for (const address of note.htmlAddresses()) texts.push(markdownLink(address, "", false, 0, false)?.target ?? "");
  const names: string[] = [];
  for (const text of texts) if (typeof text === "string" && text.includes(".")) names.push(fold(fileNameOf(text)));
  return names;
}

export function unusedAttachments(attachments: VaultFile[], linked: Set<VaultFile>, named: Set<string>): Finding[] {
  return attachments
    .filter((file) => !linked.has(file) && !named.has(fold(file.fileName)))
    .map(({ path }) => finding("unused-attachment", path, null, "nothing links to this file"));
}
