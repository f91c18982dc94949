import { allOf, type Test } from "../common/collections.ts";
import { usageError } from "../common/errors.ts";
import { formatOption, tryOption } from "../common/option-names.ts";
import { foldersAbove } from "../common/paths.ts";
import { didYouMean } from "../common/suggest.ts";
import { countOf } from "../common/text.ts";
import { tagKey, tagMatcher } from "../core/facts/tags.ts";
import { matcherIn } from "../core/select/path-arguments.ts";
import { parseComparison } from "../core/select/property-filter.ts";
import type { QueryContext } from "../core/select/query-context.ts";
import { anyTagMatcher, parseTagFilter } from "../core/select/tag-filter.ts";
import type { VaultFile } from "../core/vault/file.ts";
import { Note } from "../core/vault/note.ts";
import { isSkipped } from "../core/vault/walk.ts";
import type { Interpreter } from "../languages/bases/interpreter.ts";
import { propertyTest } from "./property-test.ts";

/** The filters that choose notes. A note must pass all of them. */
export interface Choice {
  tag?: string[] | undefined;
  hashtag?: string[] | undefined;
  filter?: string[] | undefined;
  include?: string[] | undefined;
  exclude?: string[] | undefined;
  noIgnore?: boolean | undefined;
  noTemplates?: boolean | undefined;
  /**
   * Makes `key=value` match only that exact value, never a link or a date. An export sets it, so a guess cannot publish
   * a note.
   */
  exactValues?: boolean | undefined;
}

export interface Chooser {
  file: Test<VaultFile>;
  /** Tests a path that may not exist in the vault. A missing file passes only if all filters are about paths. */
  path: Test<string>;
}

function pathTests(
  context: QueryContext,
  { include = [], exclude = [], noIgnore, noTemplates }: Choice,
): Test<string>[] {
  const { vault } = context;
  const { within } = context.options;
  const included = include.map((typed) => matcherIn(vault, typed, "include"));
  const excluded = exclude.map((typed) => matcherIn(vault, typed, "exclude"));
  context.notices.ifEmpty(() => {
    const missed = include.find((_, index) => !vault.files.some(({ path }) => included[index]?.(path)));
    if (missed !== undefined)
      return `No path matches "${missed}"; paths start at the vault's root.${didYouMean(
        missed,
        vault.files.map(({ folder }) => folder),
      )}`;
    const hidden = context.skippedNoteCount;
    return hidden > 0
      ? `Obsidian's "Excluded files" setting hides ${countOf(hidden, "note")}.${tryOption("noIgnore")}`
      : undefined;
  });
  for (const [index, typed] of exclude.entries()) {
    if (vault.files.some(({ path }) => excluded[index]?.(path))) continue;
    // A shell alias may exclude a folder that this vault lacks, so warn only about a likely typo.
    const suggestion = didYouMean(
      typed,
      vault.files.map(({ folder }) => folder),
    );
    if (suggestion) context.notices.hint(`${formatOption("exclude")} "${typed}" matches no path.${suggestion}`);
  }
  const tests: Test<string>[] = noIgnore || !vault.ignoresAny ? [] : [(path) => !vault.isIgnored(path)];
  if (tests.length > 0) context.notices.skippedExcludedFiles = true;
  if (noTemplates) {
    if (vault.templateFolders.length === 0)
      context.notices.hint(
        `${formatOption("noTemplates")} found no template folder in the settings of Templates or Templater; ${formatOption("exclude")} takes a folder.`,
      );
    tests.push((path) => !vault.isTemplate(path));
  }
  const skipped = [...(within ?? [])].filter((path) => path.split("/").some(isSkipped));
  if (skipped.length > 0)
    context.notices.hint(
      `"${skipped[0]}"${skipped.length > 1 ? ` and ${skipped.length - 1} more were` : " was"} not read, since hidden files and node_modules are no part of a vault.`,
    );
  if (within) tests.push((path) => within.has(path) || foldersAbove(path).some((folder) => within.has(folder)));
  if (included.length > 0) tests.push((path) => included.some((matches) => matches(path)));
  if (excluded.length > 0) tests.push((path) => !excluded.some((matches) => matches(path)));
  return tests;
}

export function tagTest(context: QueryContext, text: string, inBodyOnly: boolean): Test<Note> {
  if (tagKey(text) === "") throw usageError(`${formatOption(inBodyOnly ? "hashtag" : "tag")} needs a name.`);
  const { notes } = context.vault;
  const { names, isNegated } = parseTagFilter(text, notes);
  const hasTag =
    (matches: Test<string>): Test<Note> =>
    (note) =>
      (!inBodyOnly && note.propertyTags.some(matches)) || note.hashtags.some(matches);
  const explainMissing = (name: string): string | undefined => {
    const matches = tagMatcher(name);
    if (notes.some(hasTag(matches))) return undefined;
    if (notes.some((note) => note.propertyTags.some(matches)))
      return `"${name}" is only in tags properties; ${formatOption("tag", isNegated ? `'!${name}'` : name)} looks there too.`;
    if (context.hasProperty(name))
      return `"${name}" is a property, not a tag; try ${formatOption("tag", `${name}=value`)}, or ${formatOption("filter", name)} for any value.`;
    return `No note has the tag "${name}".${didYouMean(
      tagKey(name),
      notes.flatMap((note) => note.tags),
    )}`;
  };
  // A misspelt tag in `a,b` or `!a` still gives results, so the hint cannot wait for an empty answer.
  for (const name of names)
    if (isNegated || names.length > 1) context.notices.hint(explainMissing(name));
    else context.notices.ifEmpty(() => explainMissing(name));
  const test = hasTag(anyTagMatcher(names));
  return isNegated ? (note) => !test(note) : test;
}

async function expressionTests(
  context: QueryContext,
  sources: string[],
  given: Interpreter | undefined,
): Promise<Test<VaultFile>[]> {
  if (sources.length === 0) return [];
  for (const source of sources) {
    const [, date] = /[<>=]\s*(\d{4}-\d\d-\d\d)\s*(?:$|[&|)])/.exec(source) ?? [];
    if (date) context.notices.hint(`In an expression, ${date} is a subtraction. For the date, write date("${date}").`);
  }
  const interpreter = given ?? new (await import("../languages/bases/interpreter.ts")).Interpreter(context);
  return sources.map((source) => interpreter.condition(source));
}

/** Builds the predicates for the filters. Cheap tests run first, so the expensive ones read fewer notes. */
export async function chooser(context: QueryContext, choice: Choice, interpreter?: Interpreter): Promise<Chooser> {
  const { vault } = context;
  const onPaths = pathTests(context, choice);
  const onProperties: Test<Note>[] = [];
  const onTags = (choice.hashtag ?? []).map((name) => tagTest(context, name, true));
  for (const text of choice.tag ?? []) {
    const comparison = parseComparison(text, vault.notes, context.options.propertiesOf);
    if (comparison) onProperties.push(propertyTest(context, comparison, choice.exactValues ?? false));
    else onTags.push(tagTest(context, text, false));
  }
  const onNotes = [...onProperties, ...onTags];
  const fitsNote = allOf(onNotes);
  const onFiles = await expressionTests(context, choice.filter ?? [], interpreter);
  if (onNotes.length > 0) onFiles.unshift((file) => file instanceof Note && fitsNote(file));

  const fitsPath = allOf(onPaths);
  const fitsFile = allOf(onFiles);
  return {
    file: onPaths.length === 0 ? fitsFile : (file) => fitsPath(file.path) && fitsFile(file),
    path(path) {
      if (!fitsPath(path) || onFiles.length === 0) return fitsPath(path);
      const file = vault.fileAt(path);
      return file !== undefined && fitsFile(file);
    },
  };
}

export async function chooseNotes(context: QueryContext, choice: Choice): Promise<Note[]> {
  return context.vault.notes.filter((await chooser(context, choice)).file);
}

export const hasConditions = ({ tag, hashtag, filter, include, exclude, noTemplates }: Choice): boolean =>
  noTemplates === true ||
  [tag, hashtag, filter, include, exclude].some((list) => list !== undefined && list.length > 0);
