import { notFound, usageError, type VoriError } from "../common/errors.ts";
import { isFolder, tryStat } from "../core/vault/system.ts";
import { defaultVault } from "../core/vault/vault.ts";
import { type Arguments, usageOf } from "./arguments.ts";
import type { Command } from "./command.ts";
import { Correction, replacing } from "./correction.ts";
import { LOOKS_LIKE_PATH, type Places, pathIn, placesInOwnVaults, placesOf } from "./places.ts";
import { correctStrayWord } from "./typos.ts";

/**
 * Splits the positionals into paths and the command's argument. The argument comes last, unless only existing files
 * follow it.
 */
function splitArgument(
  words: string[],
  isQuery: boolean,
  exists: (word: string) => boolean,
  hasVault: boolean,
): [string[], string] {
  const [first = "", ...rest] = words;
  if (!isQuery) {
    const leads = rest.length > 0 && !isFolder(first) && rest.every(exists) && (!exists(first) || rest.every(isFolder));
    return leads ? [rest, first] : [words.slice(0, -1), words.at(-1) ?? ""];
  }
  // A bare word belongs to the query even if a folder has that name, unless it is the first positional.
  const isPlace = (word: string, index: number): boolean =>
    index === 0 && !hasVault && (isFolder(word) || LOOKS_LIKE_PATH.test(word))
      ? true
      : /[/\\]|\.\w+$|^\.$/.test(word) && exists(word);
  const query = words.filter((word, index) => !isPlace(word, index));
  return query.length > 0 ? [words.filter(isPlace), query.join(" ")] : [words.slice(0, -1), words.at(-1) ?? ""];
}

/** Turns `vori graph Compost` into `--from Compost`, and returns the remaining positionals. */
function withoutPlainWord(
  { plainWordOption }: Command,
  { positionals, given }: Pick<Arguments, "positionals" | "given">,
  exists: (word: string) => boolean,
): string[] {
  if (plainWordOption === undefined || plainWordOption in given) return positionals;
  const [word, another] = positionals.filter((each) => !exists(each));
  if (word === undefined || another !== undefined || LOOKS_LIKE_PATH.test(word)) return positionals;
  given[plainWordOption] = word;
  return positionals.filter((each) => each !== word);
}

export function readPositionals(
  name: string,
  command: Command,
  { positionals, given }: Pick<Arguments, "positionals" | "given">,
): Places & { argument: string } {
  const { argument: wanted, options, takesNoVault } = command;
  const named = typeof given.vault === "string" ? given.vault : undefined;
  const usage = `Usage: ${usageOf(name, command)}`;
  const isNeeded = wanted !== undefined && !wanted.unless?.some((option) => option in given);
  if (isNeeded && positionals.length === 0) throw usageError(`The <${wanted.name}> is missing.\n${usage}`);
  const home = (): string => named ?? positionals.slice(0, 1).find(isFolder) ?? defaultVault();
  const exists = (word: string): boolean => tryStat(word) !== undefined || pathIn(home(), word) !== undefined;
  const [words, argument] = isNeeded
    ? splitArgument(positionals, wanted.mayStartWithDash === true, exists, named !== undefined)
    : [withoutPlainWord(command, { positionals, given }, exists), ""];
  const correct = (word: string, errorWith: (suggestion: string) => VoriError): VoriError | undefined =>
    correctStrayWord(word, { name, command, vault: home(), hasFields: "fields" in given }, errorWith);
  /** Adds a correction that joins the words into one argument, since an unquoted name with spaces arrives split. */
  const joined = (error: VoriError): VoriError => {
    const parts = positionals.filter((word, index) => index > 0 || !isFolder(word));
    const [first = ""] = parts;
    const isName = isNeeded && parts.length > 1 && !("view" in options) && !LOOKS_LIKE_PATH.test(first);
    return isName
      ? new Correction(error, (line) =>
          replacing(first, [parts.join(" ")])(
            line.filter((word, at) => at === 0 || word === first || !parts.includes(word)),
          ),
        )
      : error;
  };
  const unexpected = (word: string): VoriError => {
    const errorWith = (advice: string): VoriError => usageError(`Unexpected "${word}".${advice}\n${usage}`);
    return correct(word, errorWith) ?? joined(errorWith(" Put what has spaces in quotes."));
  };
  const most = takesNoVault ? 0 : "include" in options ? Infinity : named === undefined ? 1 : 0;
  if (words.length > most) throw unexpected(positionals[most + Number(isNeeded)] ?? "");
  const missing = words.find((word) => !exists(word));
  if (missing === undefined && command.takesSeveralVaults && named === undefined)
    return { ...placesInOwnVaults(words), argument };
  if (missing === undefined)
    return {
      ...(most > 1 ? placesOf(words, named, words[0] === positionals[0]) : { vault: named ?? words[0] }),
      argument,
    };
  const isFirst = missing === words[0] && named === undefined;
  if (/\.md$/i.test(missing) || (!isFirst && /[/\\]/.test(missing)))
    throw notFound(`There is no file or folder "${missing}".`);
  if (!isFirst || words.length > 1) throw unexpected(missing);
  const view = "view" in options ? `\nIf the second is a view, name it with --view.` : "";
  const together =
    isNeeded && !/[/\\]/.test(missing)
      ? `\nIf the two words belong together, quote them: "${missing} ${argument}"${view}`
      : "";
  const noVault = (advice: string): VoriError =>
    notFound(`No vault at "${missing}": there is no such folder.${advice}`);
  throw correct(missing, noVault) ?? joined(noVault(together));
}
