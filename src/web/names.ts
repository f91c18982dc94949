// Finds files by a part of a name, for the finder and for the page of a missing file.
import { distinct, distinctBy, memoizeWeak } from "../common/collections.ts";
import { closest } from "../common/suggest.ts";
import { fold } from "../common/text.ts";
import type { VaultFile } from "../core/vault/file.ts";
import { Note } from "../core/vault/note.ts";
import type { Vault } from "../core/vault/vault.ts";
import { isListed, type Visit } from "./visit.ts";

export interface NamedFile {
  file: VaultFile;
  /** Its name, title or alias. */
  name: string;
  folded: string;
}

const namesOf = memoizeWeak((file: VaultFile): NamedFile[] =>
  distinct(file instanceof Note ? [file.name, file.title, ...file.aliases] : [file.name]).map((name) => ({
    file,
    name,
    folded: fold(name),
  })),
);

const namesIn = memoizeWeak((vault: Vault) => vault.files.flatMap(namesOf));

/** Ranks a match from 1 (the whole name) to 5 (its words are in the path). 0 is no match. */
function rankOf({ file, folded }: NamedFile, query: string, words: string[]): number {
  const at = folded.indexOf(query);
  if (at === 0) return folded === query ? 1 : 2;
  if (at > 0) return /[\p{L}\p{N}]/u.test(folded.charAt(at - 1)) ? 4 : 3;
  return words.every((word) => folded.includes(word) || file.foldedPath.includes(word)) ? 5 : 0;
}

/** Lists the best matches, notes before other files. If nothing matches, `text` is taken for a typo. */
export function filesNamedLike(visit: Visit, text: string, limit: number): NamedFile[] {
  const query = fold(text).trim();
  if (query === "") return [];
  const words = query.split(/\s+/);
  const all = namesIn(visit.context.vault);
  const isShown = ({ file }: NamedFile): boolean => isListed(visit, file.path);
  const isOther = ({ file }: NamedFile): number => Number(!(file instanceof Note));
  const matches = all
    .flatMap((named) => {
      const rank = rankOf(named, query, words);
      return rank > 0 && isShown(named) ? { named, rank } : [];
    })
    .sort((a, b) => a.rank - b.rank || isOther(a.named) - isOther(b.named) || a.named.name.length - b.named.name.length)
    .map(({ named }) => named);
  const typos = (shown: NamedFile[]): NamedFile[] =>
    closest(
      query,
      shown.map(({ name }) => name),
      limit,
    ).flatMap((near) => shown.filter(({ name }) => name === near));
  return distinctBy(matches.length > 0 ? matches : typos(all.filter(isShown)), ({ file }) => file).slice(0, limit);
}
