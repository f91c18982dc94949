import { dirname, isAbsolute, join, resolve } from "node:path";
import { groupBy } from "../common/collections.ts";
import { notFound, usageError } from "../common/errors.ts";
import { foldersUpFrom, pathBelow } from "../common/paths.ts";
import { environmentVault } from "../core/vault/known-vaults.ts";
import { isFolder, realPathOrSame, tryStat } from "../core/vault/system.ts";
import { defaultVault, enclosingVault } from "../core/vault/vault.ts";
import { configNamesIn } from "../questions/config.ts";

export interface Places {
  /** The vault's folder, as typed or as inferred from the files. `undefined` means the default vault. */
  vault: string | undefined;
  /** The vault paths of the files and folders that the answer is limited to. */
  within?: string[];
  /** The remaining vaults, when a command was given files from several. */
  others?: Places[];
  /** True if `vault` was inferred from the files. */
  isGuessed?: boolean;
}

/**
 * Matches an obvious path: `./x`, `../x`, `/x/y`, `~/x`, `x/` or `C:\x`. Does not match `and/or` or the regular
 * expression `/x/`.
 */
export const LOOKS_LIKE_PATH = /^(?:\.\.?|~)[/\\]|^[a-z]:[/\\]|^\/(?!.*\/[a-z]{0,3}$)\S|^[^\s/:]+\/$/i;

/**
 * Converts a typed path to a vault path, trying the working directory and then the vault's root. Returns undefined if
 * it does not exist.
 */
export function pathIn(vault: string, typed: string): string | undefined {
  const root = resolve(vault);
  for (const absolute of isAbsolute(typed) ? [typed] : [resolve(typed), resolve(root, typed)]) {
    if (!tryStat(absolute)) continue;
    const path = pathBelow(root, absolute) ?? pathBelow(realPathOrSame(root), realPathOrSame(absolute));
    if (path !== undefined) return path;
  }
  return undefined;
}

/** Yields candidate vaults for a file, most likely first, ending at the root of the disk. */
function* vaultsFor(first: string, usual = environmentVault()): Generator<string | undefined> {
  const path = resolve(first);
  const around = foldersUpFrom(isFolder(path) ? path : dirname(path));
  yield usual || undefined;
  yield tryStat(first) && enclosingVault(around[0] ?? ".");
  yield around.find((folder) => configNamesIn(folder).length > 0);
  const repository = around.find((folder) => tryStat(join(folder, ".git")));
  // When run from outside the file's repository, use that repository. The working directory would bring in other
  // projects.
  if (tryStat(first) && repository && pathBelow(repository, resolve(".")) === undefined) yield repository;
  yield enclosingVault(resolve(".")) ?? resolve(".");
  yield* around;
}

/**
 * Splits positional arguments into the vault and the paths that narrow the answer. `named` is the value of `--vault`.
 */
export function placesOf(words: string[], named: string | undefined, mayLeadWithVault: boolean): Places {
  const [first, ...rest] = words;
  if (first === undefined) return { vault: named };
  const inside = (vault: string, typed: string[]): Places | undefined => {
    const within = typed.flatMap((each) => pathIn(vault, each) ?? []);
    return within.length < typed.length ? undefined : { vault, ...(typed.length > 0 && { within }) };
  };
  if (named !== undefined) {
    const stray = words.find((word) => pathIn(named, word) === undefined);
    if (stray !== undefined && isFolder(named)) throw notFound(`"${stray}" is not in the vault "${named}".`);
    return inside(named, words) ?? { vault: named };
  }
  const asVault = mayLeadWithVault && isFolder(first) ? inside(first, rest) : undefined;
  if (asVault) return asVault;
  const homes = new Set(words.flatMap((word) => (tryStat(word) && enclosingVault(resolve(word))) ?? []));
  if (homes.size > 1)
    throw usageError(`These lie in different vaults: "${[...homes].join('" and "')}". Ask one at a time.`);
  for (const vault of vaultsFor(first)) {
    const places = vault === undefined ? undefined : inside(vault, words);
    if (places) return { ...places, isGuessed: vault !== environmentVault() };
  }
  throw notFound(`"${words.join('", "')}" are not in one vault.`);
}

/** True if a folder has `.obsidian` or a settings file, which marks the root of a vault. */
const isMarked = (folder: string): boolean => isFolder(join(folder, ".obsidian")) || configNamesIn(folder).length > 0;

/**
 * Finds the vault that contains one file or folder. `lead` is a folder that was given as the vault for all arguments.
 */
function ownVaultOf(location: string, lead: string | undefined): string {
  const usual = lead ?? environmentVault() ?? "";
  const holds = (vault: string | undefined): boolean => Boolean(vault) && pathIn(vault ?? "", location) !== undefined;
  // `usual` is the default vault. A vault nested in it wins, and so does a nested Git repository, unless the user typed
  // the default.
  const between = foldersUpFrom(location).filter((folder) => pathBelow(resolve(usual), folder));
  const isRival = (folder: string): boolean =>
    isMarked(folder) || (!lead && tryStat(join(folder, ".git")) !== undefined);
  if (holds(usual) && !between.some(isRival)) return usual;
  for (const vault of vaultsFor(location, "")) if (vault !== undefined && holds(vault)) return vault;
  return dirname(location);
}

/** Like `placesOf`, but groups the files by the vault that contains each. */
export function placesInOwnVaults(words: string[]): Places {
  const [first = "", ...rest] = words;
  const lead = isFolder(first) && rest.every((word) => pathIn(first, word) !== undefined) ? first : undefined;
  const named = lead === undefined ? words : rest;
  if (named.length === 0) return { vault: lead };
  const locationOf = (word: string): string => {
    if (lead === undefined && tryStat(word)) return resolve(word);
    const vault = lead ?? defaultVault();
    return resolve(vault, pathIn(vault, word) ?? word);
  };
  const byVault = groupBy(named.map(locationOf), (location) => resolve(ownVaultOf(location, lead)));
  const [own, ...others] = [...byVault].map(([vault, locations]) => ({
    vault,
    within: locations.flatMap((location) => pathIn(vault, location) ?? []),
  }));
  return { vault: lead, ...own, others };
}
