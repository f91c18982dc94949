// Finds the file that a user's argument refers to: a path, name, alias, title, or a word such as `today`.
import { resolve } from "node:path";
import type { Test } from "../../common/collections.ts";
import { notFound, usageError, type VoriError } from "../../common/errors.ts";
import { fileNameOf, isCanvasName, isOutside, pathBelow, typedPath, withoutNoteExtension } from "../../common/paths.ts";
import { didYouMean } from "../../common/suggest.ts";
import { firstFew, fold } from "../../common/text.ts";
import { dailyNotesOf } from "../facts/daily-notes.ts";
import { isoDay, parseDateArgument } from "../facts/dates.ts";
import type { LinkGraph } from "../graph/link-graph.ts";
import { soleWikilink } from "../markdown/links.ts";
import { Canvas } from "../vault/canvas.ts";
import type { VaultFile } from "../vault/file.ts";
import { Note } from "../vault/note.ts";
import { realPathOrSame } from "../vault/system.ts";
import type { QueryContext } from "./query-context.ts";

const MAX_LISTED = 8;

/** Strips the brackets and display text from a `<note>` argument that was pasted as a wikilink. */
export function bareName(argument: string): string {
  return soleWikilink(argument.trim().replace(/^!/, ""))?.split("|", 1).join("").trim() ?? argument;
}

function byPathOrName({ resolver }: LinkGraph, name: string, isInReach: Test<VaultFile>): VaultFile[] {
  const path = typedPath(name);
  const files = resolver.candidates(path).filter(isInReach);
  const wholePaths = [fold(path), `${fold(path)}.md`];
  const whole = path.includes("/") || path !== name ? files.filter((file) => wholePaths.includes(fold(file.path))) : [];
  return whole.length > 0 ? whole : files;
}

function byShellPath({ vault }: LinkGraph, typed: string): VaultFile[] {
  const absolute = resolve(typed);
  const paths = [pathBelow(vault.root, absolute), pathBelow(realPathOrSame(vault.root), realPathOrSame(absolute))];
  return paths
    .flatMap((path) =>
      path === undefined
        ? []
        : (vault.fileAt(vault.canonicalPath(path)) ?? vault.fileAt(vault.canonicalPath(`${path}.md`)) ?? []),
    )
    .slice(0, 1);
}

/** Returns the day number for `today`, `yesterday` or `tomorrow`, and undefined for any other name. */
function dayNamed(name: string, now: number): number | undefined {
  const date = /^(?:today|yesterday|tomorrow)$/i.test(name) ? parseDateArgument(name, now) : undefined;
  return typeof date === "object" ? date.day : undefined;
}

/** Returns the file that an argument names, or undefined. Throws if several files match. */
export function lookUp({ graph, vault, now }: QueryContext, argument: string): VaultFile | undefined {
  const name = bareName(argument);
  const exact = vault.fileAt(argument) ?? vault.fileAt(name);
  if (exact) return exact;
  const key = fold(name);
  const shell = (): VaultFile[] => byShellPath(graph, name);
  const day = dayNamed(name, now);
  const ways = [
    // A path such as `./a.md` is explicitly relative to the working directory, so try that first.
    () => (/^\.\.?[/\\]/.test(name) ? shell() : []),
    () => byPathOrName(graph, name, ({ path }) => !isOutside(path)),
    shell,
    () => vault.notes.filter((note) => note.aliases.some((alias) => fold(alias) === key)),
    () => vault.notes.filter((note) => fold(note.title) === key),
    () => byPathOrName(graph, name, ({ path }) => isOutside(path)),
    () => (day === undefined ? [] : dailyNotesOf(vault, day)),
  ];
  for (const way of ways) {
    const files = way();
    if (files.length > 1) throw ambiguous(name, files);
    if (files.length === 1) return files[0];
  }
  return undefined;
}

function ambiguous(name: string, files: VaultFile[]): VoriError {
  const paths = files.map(({ path }) => `"${path}"`);
  return notFound(`"${name}" fits ${files.length} files. Give the path of one:\n${firstFew(paths, MAX_LISTED)}`, name);
}

export function unknownNote({ now }: QueryContext, argument: string, files: VaultFile[], noun = "note"): VoriError {
  const name = bareName(argument);
  const day = dayNamed(name, now);
  if (day !== undefined)
    return notFound(`No ${noun} is named "${name}", and there is no daily note for ${isoDay(day)}.`, name);
  const suggestion = didYouMean(
    withoutNoteExtension(fileNameOf(name)),
    // Suggest canvas names without `.canvas` if the user typed no extension.
    files.map((file) =>
      file instanceof Canvas && !name.includes(".") ? file.name.slice(0, -".canvas".length) : file.name,
    ),
    { limit: 3 },
  );
  return notFound(`No ${noun} is named "${name}".${suggestion}`, name);
}

export function findFile(context: QueryContext, argument: string): VaultFile {
  const file = lookUp(context, argument);
  if (!file) throw unknownNote(context, argument, context.vault.notes);
  return file;
}

function requireNote(file: VaultFile): Note {
  if (!(file instanceof Note)) throw usageError(`"${file.path}" is not a note.`);
  return file;
}

export const findNote = (context: QueryContext, argument: string): Note => requireNote(findFile(context, argument));

/** Returns the canvas that an argument names, if any. `.canvas` is required only if a note has the same name. */
export function lookUpCanvas(context: QueryContext, argument: string): Canvas | undefined {
  const name = bareName(argument);
  const fullName = isCanvasName(name) ? name : `${name}.canvas`;
  if (context.graph.resolver.candidates(fileNameOf(typedPath(fullName))).length === 0) return undefined;
  const sameName = fullName === name ? undefined : lookUp(context, name);
  if (sameName instanceof Note && sameName.foldedName === fold(fileNameOf(typedPath(name)))) return undefined;
  const file = lookUp(context, fullName);
  return file instanceof Canvas ? file : undefined;
}

/**
 * Resolves a `note#Heading` argument. File names can contain `#`, so the whole argument is tried as a name first. If
 * nothing matches, the error suggests similar note names, and the names of other files for which `alsoSuggests` is
 * true.
 */
export function findPlace(
  context: QueryContext,
  argument: string,
  alsoSuggests?: Test<VaultFile>,
): { note: Note; subpath: string | undefined } {
  const unknown = (typed: string): VoriError =>
    unknownNote(
      context,
      typed,
      context.vault.files.filter((file) => file instanceof Note || alsoSuggests?.(file)),
    );
  const name = bareName(argument);
  const hash = name.indexOf("#");
  const isWhole = hash <= 0 || context.graph.resolver.candidates(name).length > 0;
  const before = isWhole ? undefined : lookUp(context, name.slice(0, hash));
  const whole = before ? undefined : lookUp(context, isWhole ? argument : name);
  if (whole) return { note: requireNote(whole), subpath: undefined };
  if (!before) throw unknown(isWhole ? argument : name.slice(0, hash));
  return { note: requireNote(before), subpath: name.slice(hash + 1) };
}
