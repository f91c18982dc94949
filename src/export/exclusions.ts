// Validates an export's exclusion patterns against the vault, since a mistyped one would publish private notes.
import { join, resolve } from "node:path";
import type { Test } from "../common/collections.ts";
import { formatOption } from "../common/option-names.ts";
import { fileNameOf, foldersOf, isOutside, typedPath } from "../common/paths.ts";
import { countOf, fold } from "../common/text.ts";
import { tagMatcher } from "../core/facts/tags.ts";
import { matcherIn, widestMatcherIn } from "../core/select/path-arguments.ts";
import { isGlob, rootedMatcher } from "../core/select/path-filter.ts";
import type { QueryContext } from "../core/select/query-context.ts";
import type { VaultFile } from "../core/vault/file.ts";
import { Note } from "../core/vault/note.ts";
import type { Vault } from "../core/vault/vault.ts";
import { isMisspelling, isPartOf, resembles } from "./similarity.ts";
import { UnsafeChoiceError } from "./unsafe-choice.ts";

interface Exclusion {
  pattern: string;
  matches: Test<string>;
}

export interface Exclusions {
  /** True if a path is excluded. Also accepts paths outside the opened folder or in a hidden folder. */
  covers: Test<string>;
  /** The patterns that match no path. */
  unmatched: string[];
  /** Returns warnings about patterns that exclude less or more than the user may expect. */
  warningsAbout(chosen: Note[]): string[];
}

/** Builds a glob that matches a folder of this name at any depth, and everything in it. */
const atAnyDepth = (typed: string): string => `**/${typedPath(typed).replace(/^\*\*\/|(?:\/\*+)+$/g, "")}/**`;

/**
 * Returns the part of a pattern that may contain a typo: `Privat` in `Privat/*`. Returns "" for `Private/*.txt` if that
 * folder exists, since such a glob may legitimately match nothing.
 */
function nameIn(typed: string, files: VaultFile[]): string {
  const parts = typedPath(typed).split("/");
  const glob = parts.findIndex((part) => /[*?]/.test(part));
  if (glob < 0) return (parts.at(-1) ?? "").replace(/\.(?:mdx?|markdown)$/i, "");
  if (glob === 0) return parts.find((part) => !isGlob(part)) ?? (parts[0] ?? "").replace(/^\*\..*/, "");
  const isInFolder = rootedMatcher(parts.slice(0, glob).join("/"));
  return files.some(({ path }) => isInFolder(path)) ? "" : (parts[glob - 1] ?? "");
}

function suggestPath(typed: string, files: VaultFile[]): string | undefined {
  const name = nameIn(typed.replaceAll("\\", "/"), files);
  const folders = foldersOf(files.map(({ path }) => path));
  const isDeeper = rootedMatcher(atAnyDepth(typed));
  return (
    folders.find((folder) => isMisspelling(name, fileNameOf(folder))) ??
    files.find((file) => isMisspelling(name, file.name) || isMisspelling(name, file.name.replace(/\.\w+$/, "")))
      ?.path ??
    folders.find((folder) => resembles(name, fileNameOf(folder))) ??
    // Match part of a file name only for several words, since a single word occurs in too many names.
    files.find((file) => name.trim().includes(" ") && isPartOf(name, file.name))?.path ??
    (files.some(({ path }) => isDeeper(path)) ? atAnyDepth(typed) : undefined)
  );
}

/** Returns a "Did you mean…?" suggestion for an exclusion that matches nothing, or undefined if there is none. */
function suggestionFor(typed: string, files: VaultFile[], context: QueryContext): string | undefined {
  const items = typed.replace(/^\[|\]$/g, "").split(/\s*[,;|]\s*/);
  const itemsMeant = items.map((item) => suggestPath(item, files));
  if (items.length > 1 && itemsMeant.some(Boolean))
    return `Did you mean several? Give ${formatOption("exclude")} once for each, or in the settings write exclude: [${items.map((item, index) => itemsMeant[index] ?? item).join(", ")}]`;
  const path = suggestPath(typed, files);
  if (path) return `Did you mean "${path}"?`;
  const tag = typed.replace(/^tag:/, "").replace(/^#/, "");
  if (files.some((file) => file instanceof Note && file.tags.some(tagMatcher(tag))))
    return `It takes paths. For the tag, did you mean ${formatOption("filter", `'!file.hasTag("${tag}")'`)}?`;
  const [key = "", value = "true"] = typed.split(/\s*[=:]\s*/);
  return context.hasProperty(key)
    ? `It takes paths. For the property, did you mean ${formatOption("tag", `'${key}!=${value}'`)}?`
    : undefined;
}

function deeperMatchWarnings(typed: string, chosen: Note[]): string[] {
  const isDeeper = rootedMatcher(atAnyDepth(typed));
  // A leading `/` or `./` explicitly limits the pattern to the root, so deeper matches need no warning.
  const left = /^\.?[/\\]/.test(typed) ? [] : chosen.filter(({ path }) => isDeeper(path));
  const [first] = left;
  if (!first) return [];
  return [
    `The exclusion "${typed}" leaves ${countOf(left.length, "note")} in, which "${atAnyDepth(typed)}" would cover; first: ${first.path}`,
  ];
}

/** Warns when `Diary` excludes `Diary.md` as well as the folder. Other commands would exclude only the folder. */
function extraMatchWarnings({ pattern, matches }: Exclusion, vault: Vault): string[] {
  const usual = matcherIn(vault, pattern, "exclude");
  const also = vault.notes.find(({ path }) => matches(path) && !usual(path));
  return also ? [`The exclusion "${pattern}" also leaves out ${also.path}; "${pattern}/**" would not.`] : [];
}

/**
 * Warns when a pattern such as `Meetings` matches only a note's name, since the user may have intended a tag or
 * category.
 */
function noteNameWarnings({ pattern, matches }: Exclusion, vault: Vault): string[] {
  const [first, ...others] = vault.files.filter(({ path }) => matches(path));
  const isByName = (file: VaultFile): boolean =>
    file instanceof Note && file.folder !== "" && file.foldedName === fold(pattern);
  if (!first || ![first, ...others].every(isByName)) return [];
  const more = others.length > 0 ? ` and ${others.length} more of that name` : "";
  return [`The exclusion "${pattern}" names no folder. It leaves out only the note ${first.path}${more}.`];
}

/** Compiles the exclusion patterns. Throws if one matches nothing but looks like a typo for an existing name. */
export function exclusionsOf(context: QueryContext, typed: string[]): Exclusions {
  const { vault } = context;
  const { settingsGaps } = context.options;
  const own = typed.map((pattern) => ({ pattern, matches: widestMatcherIn(vault, pattern) }));
  const elsewhere = settingsGaps.exclusionsElsewhere.map((pattern) => ({
    pattern,
    matches: widestMatcherIn(vault, join(vault.kind.top, pattern)),
  }));
  const covers: Test<string> = (path) =>
    own.some(({ matches }) => matches(path)) || (isOutside(path) && elsewhere.some(({ matches }) => matches(path)));
  const matchesAny = ({ matches }: Exclusion, files: VaultFile[]): boolean => files.some(({ path }) => matches(path));
  // A pattern that names an empty or hidden folder on disk is no typo, even though it matches no file in the vault.
  const isOnDisk = (pattern: string): boolean =>
    [vault.root, vault.kind.top].some((folder) => vault.kindAt(resolve(folder, pattern)) !== "nothing");
  const unmatched = [...own, ...elsewhere]
    .filter((each) => !matchesAny(each, vault.files) && !matchesAny(each, vault.linkable) && !isOnDisk(each.pattern))
    .map(({ pattern }) => pattern);
  const remaining = unmatched.length > 0 ? vault.files.filter(({ path }) => !covers(path)) : [];
  for (const pattern of unmatched) {
    const suggestion = suggestionFor(pattern, remaining, context);
    if (suggestion) throw new UnsafeChoiceError(`the exclusion "${pattern}" matches no path. ${suggestion}`, pattern);
  }
  return {
    covers,
    unmatched,
    warningsAbout: (chosen) => [
      ...own.flatMap((each) => [
        ...deeperMatchWarnings(each.pattern, chosen),
        ...extraMatchWarnings(each, vault),
        ...noteNameWarnings(each, vault),
      ]),
      ...elsewhere.flatMap((each) =>
        matchesAny(each, chosen)
          ? `The settings exclude "${each.pattern}", but the folder that you named goes in all the same.`
          : deeperMatchWarnings(each.pattern, chosen),
      ),
    ],
  };
}
