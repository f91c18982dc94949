// Guesses what a positional argument that names no file was meant to be.

import type { VoriError } from "../common/errors.ts";
import { getOwn } from "../common/json.ts";
import { shellQuote } from "../common/option-names.ts";
import { fold } from "../common/text.ts";
import { vaultsNamed } from "../core/vault/known-vaults.ts";
import { isFolder } from "../core/vault/system.ts";
import { Vault } from "../core/vault/vault.ts";
import type { Command } from "./command.ts";
import { Correction, replacing } from "./correction.ts";
import { LOOKS_LIKE_PATH } from "./places.ts";

/** For each command, the flag that a stray word was most likely meant for. */
const PLAIN_WORD_FLAGS: Record<string, string> = { query: "tag", tags: "key", orphans: "kind" };

/** Converts `#a`, `tag:a`, `key:value` or `key>value` to a value of `--tag`. */
function asTagTest(word: string): string | undefined {
  if (/^(?:#|tag:)\S/.test(word)) return word.replace(/^(?:tag:)?#?/, "");
  if (/^[^/]+[<>=]/.test(word)) return word;
  return /^(?!path:|file:)[\p{L}_][\p{L}\p{N}_-]+: ?[^\s/\\]/u.test(word) ? word.replace(/: ?/, "=") : undefined;
}

function likelyFlag(word: string, name: string, { options }: Command): string[] | undefined {
  if (/^\d+d?$/.test(word) && "days" in options) return ["--days", String(Number.parseInt(word, 10))];
  if (/^\d+$/.test(word) && "limit" in options) return ["--limit", word];
  const isDate = /^(?:\d{4}-\d\d-\d\d|today|tomorrow|yesterday|(?:this|last|next) \w+|.* ago)$/.test(word);
  if (isDate && ("since" in options || "due" in options)) return ["since" in options ? "--since" : "--due", word];
  const tests = word.split(/ (?:and|&&) /i).map(asTagTest);
  if (tests.every((test) => test !== undefined) && "tag" in options) return tests.flatMap((test) => ["--tag", test]);
  if (/[*?]/.test(word) && "include" in options) return ["--include", word];
  if (/[/\\]/.test(word)) return undefined;
  if (vaultsNamed(word).length > 0) return ["--vault", word];
  if (getOwn(options, word)?.kind === "toggle") return [`--${word}`];
  if (options.rule?.choices?.includes(word)) return ["--rule", word];
  if (word.includes(" ") && "query" in options) return ["--query", word];
  const flag = getOwn(PLAIN_WORD_FLAGS, name);
  return flag && (options[flag]?.choices?.includes(word) ?? true) ? [`--${flag}`, word] : undefined;
}

/** The path of the one note with this name, for a command that takes files. */
function notePath(word: string, { options, argument }: Command, vault: string): string[] | undefined {
  if (!("include" in options) || argument || !isFolder(vault)) return undefined;
  const [note, other] = new Vault(vault).notes.filter(({ foldedName }) => foldedName === fold(word));
  return note && !other ? [note.path] : undefined;
}

/** Adds the likely meaning of `word` to an error about it. Returns undefined if there is none. */
export function correctStrayWord(
  word: string,
  { name, command, vault, hasFields }: { name: string; command: Command; vault: string; hasFields: boolean },
  errorWith: (suggestion: string) => VoriError,
): VoriError | undefined {
  const correction = (meant: string[], fix = replacing(word, meant)): VoriError =>
    new Correction(errorWith(` Did you mean ${meant.map(shellQuote).join(" ")}?`), fix);
  if (LOOKS_LIKE_PATH.test(word)) return undefined;
  if (/^(?:TABLE|LIST|TASK|CALENDAR) |^(?:table|list|task) (?:.* )?(?:from|where) /.test(word) && name !== "dataview")
    return correction(["vori", "dataview", word], (line) => line.with(0, "dataview"));
  // In other tools, `--fields a,b` selects columns, which is `--select` here.
  if (hasFields && word.includes(",") && "select" in command.options) {
    const meant = ["--select", /\b(?:name|path|title)\b/.test(word) ? word : `name,${word}`];
    return correction(meant, (line) => replacing(word, meant)(line).filter((each) => each !== "--fields"));
  }
  if (name === "properties" && /^[\p{L}_][\p{L}\p{N}_ -]*$/u.test(word))
    return correction(["vori", "tags", "--key", word], (line) =>
      replacing(word, ["--key", word])(line).with(0, "tags"),
    );
  // Try the word as a note's name first, except in `query`, `tags` and `orphans`, where it is usually a flag's value.
  const path = Object.hasOwn(PLAIN_WORD_FLAGS, name) ? undefined : notePath(word, command, vault);
  const meant = path ?? likelyFlag(word, name, command);
  return meant && correction(meant);
}
