// A guard is a condition that keeps notes out of an export, such as `private!=true`. A typo in the guard, or in a
// note's own property, would publish a private note, so this file checks for both.
import type { Choice } from "../answers/choose.ts";
import { distinct, lazy } from "../common/collections.ts";
import { formatOption } from "../common/option-names.ts";
import { fileNameOf } from "../common/paths.ts";
import { escapeRegExp, fold } from "../common/text.ts";
import { flatten, itemsAt, itemsOf, itemText, propertyAt } from "../core/facts/property-paths.ts";
import { containsLine } from "../core/facts/sections.ts";
import { tagMatcher } from "../core/facts/tags.ts";
import { rootedMatcher } from "../core/select/path-filter.ts";
import { parseComparison } from "../core/select/property-filter.ts";
import type { QueryContext } from "../core/select/query-context.ts";
import { parseTagFilter } from "../core/select/tag-filter.ts";
import type { Note } from "../core/vault/note.ts";
import { tokenize } from "../languages/bases/lexer.ts";
import { propertyFrom, tokenText } from "../languages/bases/references.ts";
import { isMisspelling, isSameWord, resembles } from "./similarity.ts";
import { UnsafeChoiceError } from "./unsafe-choice.ts";

/** A condition that excludes the notes whose property `key` has this `value`. */
interface Guard {
  key: string;
  value: string;
}

/** The guards, properties, tags and folders that the export's conditions refer to. */
interface References {
  guards: Guard[];
  properties: string[];
  tags: string[];
  folders: string[];
}

const YES = ["true", "yes", "y", "on", "1", "x"];
const NO = ["false", "no", "n", "off", "0"];

const isTagsKey = (key: string): boolean => /^tags?$/i.test(key);

function addFromFilter(references: References, source: string): void {
  const tokens = tokenize(source);
  const argumentsOf: Record<string, string[]> = {
    hasTag: references.tags,
    inFolder: references.folders,
    hasProperty: references.properties,
  };
  for (const [at, { text }] of tokens.entries()) {
    if (Object.hasOwn(argumentsOf, text))
      for (const token of tokens.slice(at + 2)) {
        if (token.kind === "string") argumentsOf[text]?.push(tokenText(token));
        else if (token.text !== ",") break;
      }
    const property = propertyFrom(tokens, at);
    if (!property) continue;
    const { key, next } = property;
    const [operator, operand] = tokens.slice(next, next + 2);
    references.properties.push(key);
    if (operator?.text === "!=" && operand) references.guards.push({ key, value: tokenText(operand) });
    else if (tokens[at - 1]?.text === "!" && operator?.text !== ".") references.guards.push({ key, value: "true" });
  }
}

const refusal = (cause: string, suggestion: string): Error =>
  new UnsafeChoiceError(`${cause}. Did you mean ${suggestion}?`);

const bare = (value: string): string => fold(value).replace(/^[\s"'#[]+|[\s"'\]]+$/g, "");

/** True for two spellings of one value, such as `true` and `yes`, or `draft` and `[[Draft]]`. */
const meansSame = (a: string, b: string): boolean =>
  [YES, NO, [bare(a)]].some((words) => words.includes(bare(a)) && words.includes(bare(b)));

/** Throws if a name in the conditions is a likely typo. Returns a warning for any other name that does not exist. */
function checkNames(context: QueryContext, { guards, properties, tags, folders }: References): string[] {
  const { vault } = context;
  const { propertiesOf } = context.options;
  const allTags = lazy(() => distinct(vault.notes.flatMap((note) => note.tags)));
  const warnings: string[] = [];
  const check = (missing: string, suggestion: string | undefined): void => {
    if (suggestion !== undefined) throw refusal(missing, `"${suggestion}"`);
    warnings.push(`A condition has no effect, since ${missing}.`);
  };
  for (const key of distinct(properties).filter((each) => !context.hasProperty(each) && !isTagsKey(each))) {
    const missing = `no note has the property "${key}"`;
    const keys = distinct(vault.notes.flatMap((note) => [...flatten(propertiesOf(note)).keys()]));
    const suggestion = keys.find((other) => isMisspelling(key, other)) ?? keys.find((other) => resembles(key, other));
    if (suggestion === undefined && allTags().some(tagMatcher(key)))
      throw refusal(missing, `the tag, as in ${formatOption("filter", `'!file.hasTag("${key}")'`)}`);
    check(missing, suggestion);
  }
  for (const { key, value } of guards) {
    const values = distinct(vault.notes.flatMap((note) => itemsAt(propertiesOf(note), key).map(itemText)));
    const suggestion = values.includes(value)
      ? undefined
      : values.find((other) => meansSame(value, other) || isSameWord(value, other));
    if (suggestion !== undefined) check(`no note has ${key}=${value}, and values are exact`, suggestion);
  }
  const guardedTags = guards.flatMap(({ key, value }) => (isTagsKey(key) && value !== "" ? value : []));
  for (const tag of [...tags, ...guardedTags].filter((each) => !allTags().some(tagMatcher(each))))
    check(
      `no note has the tag "${tag}"`,
      allTags().find((other) => resembles(tag, other)),
    );
  for (const folder of folders) {
    const isInFolder = rootedMatcher(folder);
    if (vault.files.some((file) => isInFolder(`${file.folder}/`))) continue;
    const suggestion = vault.files.find((file) => resembles(fileNameOf(folder), fileNameOf(file.folder)))?.folder;
    check(`there is no folder "${folder}"`, suggestion);
  }
  return warnings;
}

/** Finds a body line with the guard's `key: value` as plain text, as in an inline field or misplaced frontmatter. */
function lineWithGuardText(note: Note, { key, value }: Guard): number | undefined {
  const mark = new RegExp(
    `(?:^[\\s>*-]*|[[(])${escapeRegExp(key)}\\s*::?\\s*["']?${escapeRegExp(value)}["']?\\s*(?:$|[\\])])`,
    "i",
  );
  const { text, line: first } = note.body();
  if (!fold(text).includes(fold(key))) return undefined;
  const isCode = (at: number): boolean => note.review.fences.some((fence) => containsLine(fence, at));
  const index = text.split("\n").findIndex((line, offset) => mark.test(line) && !isCode(first + offset));
  return index < 0 ? undefined : first + index;
}

/** Returns the reason to suspect that a note was meant to be excluded although it passes the guard, or undefined. */
function suspicionAbout(note: Note, guard: Guard, { options: { propertiesOf } }: QueryContext): string | undefined {
  const { key, value } = guard;
  const properties = propertiesOf(note);
  if (isTagsKey(key) && value !== "" && note.tags.some(tagMatcher(value)))
    return `it has the tag "${value}" in a place or form that the filter misses`;
  const items = itemsAt(properties, key).map(itemText);
  // If a note has exactly the guarded value and was still selected, another part of the filter included it on purpose.
  if (items.includes(value)) return undefined;
  const near = items.find((item) => meansSame(value, item));
  if (near !== undefined) return `its "${key}" is "${near}", which may mean "${value}"`;
  if (propertyAt(properties, key) !== undefined) return undefined;
  for (const [other, held] of flatten(properties))
    if (isSameWord(key, other) && itemsOf(held).some((item) => meansSame(value, itemText(item))))
      return `its property "${other}" may mean "${key}"`;
  const line = lineWithGuardText(note, guard);
  return line === undefined ? undefined : `line ${line} gives "${key}" as text, not as a property`;
}

export interface Guards {
  warnings: string[];
  /** Returns the selected notes that should be left out as a precaution, each with the reason. */
  findSuspicious(notes: Note[]): Map<Note, string>;
}

export function guardsOf(context: QueryContext, { tag = [], hashtag = [], filter = [] }: Choice): Guards {
  const { vault } = context;
  const { propertiesOf } = context.options;
  const comparisons = tag.flatMap((text) => parseComparison(text, vault.notes, propertiesOf) ?? []);
  const guards: Guard[] = comparisons.filter(({ operator }) => operator === "!=");
  for (const text of [...tag.filter((each) => !parseComparison(each, vault.notes, propertiesOf)), ...hashtag]) {
    const { names, isNegated } = parseTagFilter(text, vault.notes);
    if (isNegated) guards.push(...names.map((value) => ({ key: "tags", value })));
  }
  const references: References = { guards, properties: guards.map(({ key }) => key), tags: [], folders: [] };
  for (const source of filter) addFromFilter(references, source);
  const readsProperties =
    comparisons.length + references.properties.length + references.tags.length > 0 ||
    filter.some((source) => tokenize(source).some(({ text }) => text === "properties" || text === "tags"));
  return {
    warnings: checkNames(context, references),
    findSuspicious(notes) {
      const causes = new Map<Note, string>();
      if (!readsProperties) return causes;
      // Parse the properties first, since frontmatter problems are recorded only during parsing.
      notes.forEach(propertiesOf);
      const problems = vault.problems.all().filter(({ rule }) => rule === "frontmatter" || rule === "unreadable");
      const problemAt = new Map(problems.toReversed().map(({ path, cause }) => [path, cause]));
      for (const note of notes) {
        const problem = problemAt.get(note.path);
        const cause = problem
          ? `its properties cannot be read cleanly: ${problem}`
          : references.guards.map((guard) => suspicionAbout(note, guard, context)).find(Boolean);
        if (cause) causes.set(note, cause);
      }
      return causes;
    },
  };
}
