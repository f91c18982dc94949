import { distinct, memoizeWeak, positionsIn } from "../../common/collections.ts";
import { usageError } from "../../common/errors.ts";
import { foldersOf } from "../../common/paths.ts";
import { didYouMean } from "../../common/suggest.ts";
import { fold } from "../../common/text.ts";
import type { VaultFile } from "../../core/vault/file.ts";
import { Note } from "../../core/vault/note.ts";
import type { Vault } from "../../core/vault/vault.ts";
import { fileNear, findCsv } from "./csv.ts";
import type { Environment } from "./environment.ts";
import { linksOf, tagsOf } from "./metadata/references.ts";
import { sharedStep } from "./shared-step.ts";
import type { FromSource } from "./syntax/tree.ts";

/** The folders and files that a quoted path in FROM can name. */
const sourceNamesIn = memoizeWeak(({ files }: Vault) => {
  const folders = foldersOf(files.map(({ path }) => path));
  const paths = [...folders, ...files.map(({ path }) => path.replace(/\.md$/, ""))];
  return { folders, paths, folded: paths.map(fold) };
});

/**
 * Explains why FROM matched no folder. Excluding a missing folder is harmless, so a negated source gets a hint only for
 * an obvious mistake.
 */
function whyNoFolder(name: string, vault: Vault, isNegated: boolean): string | undefined {
  const { folders, paths, folded } = sourceNamesIn(vault);
  const bare = name.replace(/^\.?\/+|\/$|\.md$/g, "");
  const missing = `There is no folder or note "${name}".`;
  if (paths.includes(bare)) return `${missing} A source has no slash at either end: try "${bare}".`;
  const twin = paths[folded.indexOf(fold(bare))];
  if (twin) return `${missing} Names are case-sensitive: try "${twin}".`;
  const ending = `/${fold(bare)}`;
  const deeper = paths[folded.findIndex((path) => path.endsWith(ending))];
  if (deeper) return `${missing} Paths start at the vault's root: try "${deeper}".`;
  return isNegated ? undefined : missing + didYouMean(bare, folders);
}

const fileNamed = (name: string, { files }: Vault): VaultFile | undefined =>
  files.find(({ path, vaultPath }) => [path, vaultPath].some((each) => each === name || each === `${name}.md`));

/** Returns the notes in the folder `name`. If there is no such folder, returns the file with that name. */
function inFolder(name: string, { context }: Environment, isNegated: boolean): VaultFile[] {
  const { vault } = context;
  if (name === "" || name === "/") return vault.notes;
  // Also match `vaultPath`: when a subfolder is opened, a query may still use paths from the vault's root.
  const prefix = `${name}/`;
  const below = vault.files.filter(({ path, vaultPath }) => path.startsWith(prefix) || vaultPath.startsWith(prefix));
  if (below.length > 0) return below.filter((file) => file instanceof Note);
  const file = fileNamed(name, vault);
  if (!file) context.notices.hint(whyNoFolder(name, vault, isNegated));
  return file ? [file] : [];
}

function tagged(name: string, among: Note[], { context, query, pages }: Environment, isNegated: boolean): VaultFile[] {
  const { notes } = context.vault;
  const isTagged = pages.tagTest(name);
  // If the query uses `inlinks`, it will need every note's links. Scan them along with the tags, so that no file is
  // read twice.
  const wantsLinks = query.text.includes("inlinks");
  const hasTag = (note: Note): boolean => {
    if (wantsLinks) void note.links;
    return isTagged(note);
  };
  context.notices.ifEmpty(() => {
    if (isNegated || among !== notes || notes.some(hasTag)) return undefined;
    return `No note has the tag "${name}".${didYouMean(name, notes.flatMap(tagsOf))}`;
  });
  return among.filter(hasTag);
}

/**
 * Returns the files that link to a note, or with `isOutgoing` those that it links to. If the note does not exist,
 * returns the files that link to it either way, as Dataview does.
 */
function linked(name: string, isOutgoing: boolean, env: Environment): VaultFile[] {
  const { context, pages } = env;
  const file = env.fileAt(name);
  if (!file && name !== "") {
    const names = (): string[] => context.vault.notes.map((note) => note.name);
    if (isOutgoing) context.notices.hint(`There is no note "${name}", so outgoing() gives the notes that link to it.`);
    else context.notices.ifEmpty(() => `There is no note "${name}".${didYouMean(name, names())}`);
  }
  if (!file || !isOutgoing) return pages.linkingTo(file?.path ?? name);
  if (!(file instanceof Note)) throw usageError(`outgoing() takes a note, and "${file.path}" is none.`);
  return distinct(linksOf(file).flatMap((link) => context.graph.resolve(link, file) ?? []));
}

const isNote = (file: VaultFile): file is Note => file instanceof Note;
/**
 * Returns `[file]`, always as the same array. Later query steps cache their results by the identity of their input
 * array.
 */
const listOfOne = memoizeWeak((file: VaultFile): VaultFile[] => [file]);

/**
 * Intersects two lists, keeping the order of `files`. Only the shorter list is iterated. The longer one is indexed
 * instead, and that index is cached for other queries that use the same list.
 */
function intersect(files: VaultFile[], others: VaultFile[]): VaultFile[] {
  if (files.length <= others.length) return files.filter((file) => positionsIn(others).has(file));
  const positions = positionsIn(files);
  return others.filter((file) => positions.has(file)).sort((a, b) => (positions.get(a) ?? 0) - (positions.get(b) ?? 0));
}

const sharedSource = sharedStep<VaultFile[]>();

/** Returns the files that a FROM source selects. Notes outside `among` may be skipped, to avoid reading them. */
export function filesOf(
  source: FromSource,
  env: Environment,
  among = env.context.vault.notes,
  isNegated = false,
): VaultFile[] {
  return sharedSource(among, [source, isNegated], env, (own) => uncachedFilesOf(source, own, among, isNegated));
}

/** The uncached implementation of `filesOf`. For `a OR b`, the files of `a` come first. */
function uncachedFilesOf(source: FromSource, env: Environment, among: Note[], isNegated: boolean): VaultFile[] {
  switch (source.kind) {
    case "folder":
      return inFolder(source.name, env, isNegated);
    case "tag":
      return tagged(source.name, among, env, isNegated);
    case "csv":
      // The path may be relative to the current note, so the result cannot be shared with other queries.
      env.usesOfCurrent++;
      return listOfOne(findCsv(source.name, env));
    case "incoming":
    case "outgoing":
      return linked(source.name, source.kind === "outgoing", env);
    case "not": {
      const excluded = new Set(filesOf(source.operand, env, among, !isNegated));
      return among.filter((note) => !excluded.has(note));
    }
    case "chain": {
      let files = filesOf(source.first, env, among, isNegated);
      for (const { operator, operand } of source.steps) {
        const others = filesOf(
          operand,
          env,
          operator === "|" || env.context.options.batch ? among : files.filter(isNote),
          isNegated,
        );
        files = operator === "|" ? distinct([...files, ...others]) : intersect(files, others);
      }
      return files;
    }
  }
}

/** Returns the CSV files that a source reads, either through `csv()` or as a quoted path. */
export function tablesIn(source: FromSource, vault: Vault, holder: Note): VaultFile[] {
  if (source.kind === "chain")
    return [source.first, ...source.steps.map(({ operand }) => operand)].flatMap((part) =>
      tablesIn(part, vault, holder),
    );
  if (source.kind !== "csv" && !(source.kind === "folder" && /\.csv$/i.test(source.name))) return [];
  const file = source.kind === "csv" ? fileNear(source.name, vault, holder) : fileNamed(source.name, vault);
  return file && !(file instanceof Note) ? [file] : [];
}
