import { getOwn } from "../common/json.ts";
import { shellQuote } from "../common/option-names.ts";
import { vaultsNamed } from "../core/vault/known-vaults.ts";
import type { Command } from "./command.ts";
import { LOOKS_LIKE_PATH } from "./places.ts";

/** For each command, the flag that a stray word was most likely meant for. */
const PLAIN_WORD_FLAGS: Record<string, string> = { query: "tag", tags: "key", orphans: "kind" };

function likelyFlag(word: string, name: string, { options }: Command): string | undefined {
  if (/^\d+d?$/.test(word) && "days" in options) return `--days ${Number.parseInt(word, 10)}`;
  if (/^\d+$/.test(word) && "limit" in options) return `--limit ${word}`;
  if (/^(?:\d{4}-\d\d-\d\d|today|yesterday)$/.test(word) && "since" in options) return `--since ${word}`;
  if (/^#\S|^[^/]+[<>=]/.test(word) && "tag" in options) return `--tag ${shellQuote(word.replace(/^#/, ""))}`;
  if (/[*?]/.test(word) && "include" in options) return `--include ${shellQuote(word)}`;
  if (/[/\\]/.test(word)) return undefined;
  if (vaultsNamed(word).length > 0) return `--vault ${shellQuote(word)}`;
  if (getOwn(options, word)?.kind === "toggle") return `--${word}`;
  if (options.rule?.choices?.includes(word)) return `--rule ${word}`;
  if (word.includes(" ") && "query" in options) return `--query ${shellQuote(word)}`;
  const flag = getOwn(PLAIN_WORD_FLAGS, name);
  return flag && (options[flag]?.choices?.includes(word) ?? true) ? `--${flag} ${shellQuote(word)}` : undefined;
}

/** Returns a "Did you mean" sentence for a positional that names no file, or an empty string. */
export function suggestFlag(word: string, name: string, command: Command): string {
  const flag = LOOKS_LIKE_PATH.test(word) ? undefined : likelyFlag(word, name, command);
  return flag ? ` Did you mean ${flag}?` : "";
}
