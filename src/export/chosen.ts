// Selects the notes and attachments that a restricted vault may hold. When unsure, it leaves a file out or fails.
import { join } from "node:path";
import { type Choice, chooser } from "../answers/choose.ts";
import { groupBy, memoize, type Test } from "../common/collections.ts";
import { formatOption } from "../common/option-names.ts";
import { isOutside } from "../common/paths.ts";
import { countOf, firstFew } from "../common/text.ts";
import type { QueryContext } from "../core/select/query-context.ts";
import type { VaultFile } from "../core/vault/file.ts";
import { Note } from "../core/vault/note.ts";
import { exclusionsOf } from "./exclusions.ts";
import { guardsOf } from "./guards.ts";
import { leavesFolder } from "./names.ts";
import { blockedSymlinks } from "./symlinks.ts";
import { UnsafeChoiceError } from "./unsafe-choice.ts";

export interface NoteChoice extends Choice {
  followSymlinks?: boolean | undefined;
  strict?: boolean | undefined;
}

export interface Chosen {
  notes: Note[];
  /** True for a selected note, and for an attachment that may be exported if a note uses it. */
  allows: Test<VaultFile>;
  warnings: string[];
}

/** Common misnamings of `.vori.yaml`. vori does not read these files, so an export warns about them. */
const MISNAMED_SETTINGS = [
  "vori.yaml",
  "vori.yml",
  ".vori.yaml.txt",
  ".vori.yml.txt",
  ".vori.yaml.md",
  ".vori.json",
  ".vori.toml",
  ".vorirc",
  ".voriignore",
  ".obsidian/.vori.yaml",
  ".obsidian/vori.yaml",
];
const MAX_LISTED_PATHS = 10;

function settingsWarnings({ vault, options: { settingsGaps } }: QueryContext, leavesNotesOut: boolean): string[] {
  const misnamed = MISNAMED_SETTINGS.filter((name) => vault.kindAt(join(vault.root, name)) === "file");
  const broken = vault.problems.all().filter(({ path }) => path.endsWith(".obsidian/app.json"));
  const { unreadFiles, otherCommandKeys } = settingsGaps;
  return [
    ...unreadFiles().map((path) => `${path} is not read for this folder, so it keeps nothing back.`),
    ...(leavesNotesOut ? [] : otherCommandKeys.map((what) => `${what}, so it keeps nothing back here.`)),
    ...misnamed.map(
      (name) => `${name} is not read, so it keeps nothing back. The settings are in .vori.yaml, in the vault's root.`,
    ),
    ...broken.map(({ path, cause }) => `${path}: ${cause}, so "Excluded files" may have gone in.`),
  ];
}

/** Groups the warnings by cause, since one symlinked folder may contain thousands of files. */
function leftOutWarnings(causes: Map<VaultFile, string>): string[] {
  return [...groupBy(causes.keys(), (file) => causes.get(file))].map(([cause, files]) => {
    const paths = files.map(({ path }) => path);
    return `${firstFew(paths, MAX_LISTED_PATHS)}: left out, since ${cause}`;
  });
}

function deadLinkWarnings({ graph, vault, notices }: QueryContext, notes: Note[]): string[] {
  if (!notices.skippedExcludedFiles) return [];
  const places = notes.flatMap((note) =>
    note.links.flatMap((link) => {
      const file = graph.resolve(link, note);
      return file instanceof Note && vault.isIgnored(file.path) ? `${note.path}:${link.line}` : [];
    }),
  );
  if (places.length === 0) return [];
  return [
    `Obsidian's "Excluded files" setting leaves ${countOf(places.length, "link")} leading nowhere (${formatOption("noIgnore")} exports those notes too); first: ${places[0]}`,
  ];
}

export async function choose(context: QueryContext, choice: NoteChoice): Promise<Chosen> {
  const { vault } = context;
  const { settingsGaps } = context.options;
  const [problem] = settingsGaps.invalidKeys;
  if (problem) throw new UnsafeChoiceError(problem);
  const exclusions = exclusionsOf(context, choice.exclude ?? []);
  const [unmatched] = exclusions.unmatched;
  if (choice.strict && unmatched !== undefined)
    throw new UnsafeChoiceError(`the exclusion "${unmatched}" matches no path.`, unmatched);
  const passes = (await chooser(context, { ...choice, exclude: [], exactValues: true })).file;
  const guards = guardsOf(context, choice);

  // Attachments are filtered only by the exclusions. The other filters would drop too many, since attachments are
  // rarely in an included folder and often in Obsidian's "Excluded files".
  const isRequested = memoize(
    (file: VaultFile) => !exclusions.covers(file.path) && (!(file instanceof Note) || passes(file)),
  );
  const heldBack = new Map<VaultFile, string>(guards.findSuspicious(vault.notes.filter(isRequested)));
  for (const file of vault.files)
    if (leavesFolder(file.path) && isRequested(file)) heldBack.set(file, "on Windows its name leads out of the folder");
  const allows: Test<VaultFile> = (file) => !isOutside(file.path) && isRequested(file) && !heldBack.has(file);
  const symlinks = blockedSymlinks(vault, {
    followsOut: choice.followSymlinks === true,
    isWanted: allows,
    isExcluded: (path) => exclusions.covers(path) || (context.notices.skippedExcludedFiles && vault.isIgnored(path)),
  });
  for (const [file, cause] of symlinks) heldBack.set(file, `it ${cause}`);

  const notes = vault.notes.filter(allows);
  if (notes.length === 0) context.notices.explainEmpty();
  const leavesNotesOut = notes.length < vault.notes.length;
  const warnings = [
    ...settingsWarnings(context, leavesNotesOut),
    ...(notes.length === 0 ? ["No note is chosen."] : []),
    ...exclusions.unmatched.map((pattern) => `The exclusion "${pattern}" matches no path, so it keeps nothing back.`),
    ...exclusions.warningsAbout(notes),
    ...guards.warnings,
    ...leftOutWarnings(heldBack),
    ...deadLinkWarnings(context, notes),
  ];
  return { notes, allows, warnings };
}
