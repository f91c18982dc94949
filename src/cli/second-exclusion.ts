import { usageError } from "../common/errors.ts";
import { tryStat } from "../core/vault/system.ts";
import { defaultVault } from "../core/vault/vault.ts";
import type { Invocation } from "./call.ts";
import { pathIn } from "./places.ts";

/**
 * Rejects `--exclude Private Journal` and an unquoted `--exclude Private/*`, where the later words would become the
 * only notes chosen. A following word that is the vault containing the excluded path is allowed.
 */
export function refuseSecondExclusion({ followers, given }: Invocation, refusal: string): void {
  const vault = typeof given.vault === "string" ? given.vault : defaultVault();
  for (const { option, value, word } of followers) {
    const exists = tryStat(value) !== undefined || pathIn(vault, value) !== undefined;
    if (option === "exclude" && exists && pathIn(word, value) === undefined)
      throw usageError(
        `${refusal}: "${word}" follows --exclude "${value}", and would go in instead of staying out.\nGive --exclude once for each path, and put a glob in quotes. What is to go in stands before the flags.`,
      );
  }
}
