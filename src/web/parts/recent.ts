import { memoizeWeak } from "../../common/collections.ts";
import type { Note } from "../../core/vault/note.ts";
import type { Vault } from "../../core/vault/vault.ts";
import { isListed, type Visit } from "../visit.ts";

const newestFirst = memoizeWeak(({ notes }: Vault) => notes.toSorted((a, b) => b.stats.modified - a.stats.modified));

export const recentlyChanged = (visit: Visit, limit: number): Note[] =>
  newestFirst(visit.context.vault)
    .filter(({ path }) => isListed(visit, path))
    .slice(0, limit);
