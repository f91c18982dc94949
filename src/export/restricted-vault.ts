// The restricted vault, which an export packs and the web view serves. It holds only the chosen notes and the
// attachments that they use, so no link, query or script that runs against it can reveal anything else.

import { distinct } from "../common/collections.ts";
import { usageError } from "../common/errors.ts";
import { LinkGraph } from "../core/graph/link-graph.ts";
import type { QueryContext } from "../core/select/query-context.ts";
import { Canvas } from "../core/vault/canvas.ts";
import { isDrawing } from "../core/vault/drawing.ts";
import type { VaultFile } from "../core/vault/file.ts";
import { pictureOf } from "../render/drawings.ts";
import { isImage } from "../render/media.ts";
import { commentRedactor, pageRedactor } from "../render/redactors.ts";
import type { LinkWarner } from "../render/renderer.ts";
import { filesInProperties } from "../render/used-files.ts";
import { filesOnCanvas, removeExcludedCards } from "./canvases.ts";
import { choose, type NoteChoice } from "./chosen.ts";
import { filesEmbeddedIn, filesInText, filesReadBy } from "./named-files.ts";
import { UnsafeChoiceError } from "./unsafe-choice.ts";

/**
 * Returns the paths of the selected notes and the attachments that they use. Other attachments may belong to excluded
 * notes.
 */
async function usedBy(graph: LinkGraph, allowed: Set<string>): Promise<Set<string>> {
  const isAllowed = ({ path }: VaultFile): boolean => allowed.has(path);
  const notes = graph.vault.notes.filter(isAllowed);
  const named = new Set(notes.flatMap((note) => [...filesInText(graph, note), ...filesInProperties(graph, note)]));
  const embedded = new Set(notes.flatMap((note) => filesEmbeddedIn(graph, note)));
  // Leave out a canvas that cannot be parsed, since it may contain the paths of excluded files.
  const isExportable = (file: VaultFile): boolean => isAllowed(file) && !(file instanceof Canvas && !file.content());
  const used = [...named].filter(isExportable).flatMap((file) => {
    if (!(file instanceof Canvas)) return file;
    // A linked canvas is exported whole or not at all. An embedded canvas keeps only its allowed cards.
    const comes = embedded.has(file) || filesOnCanvas(graph, file).every(isExportable);
    if (!comes) return [];
    const files = filesOnCanvas(graph, file, isExportable);
    for (const each of files) embedded.add(each);
    return [file, ...files];
  });
  const pictures = [...embedded, ...notes].flatMap((file) =>
    isAllowed(file) && isDrawing(file) ? (pictureOf(graph, file) ?? []) : [],
  );
  // Queries need these files in the vault, but they are packed only if a note links to them.
  const read = await filesReadBy(distinct([...notes, ...used]), graph.vault);
  return new Set([...notes, ...used, ...[...pictures, ...read].filter(isExportable)].map(({ path }) => path));
}

/**
 * Warns when a link's target is excluded and the link now resolves to another file of the same name. The warning does
 * not reveal the excluded file's path.
 */
const sameNameWarner =
  (whole: LinkGraph): LinkWarner =>
  (link, from, file) => {
    const source = whole.vault.fileAt(from.path);
    if (!source || whole.resolve(link, source)?.path === file.path) return undefined;
    return `"${link.target}" leads to "${file.path}" here, since the file that it names in the vault is left out`;
  };

export interface Restriction {
  /** What is left of each text: all of it, all but its comments, or what a page shows (no hidden HTML either). */
  text: "whole" | "no-comments" | "page";
  /** Starts the error for a choice that looks like a mistake, such as "Nothing was exported". */
  refusal: string;
}

export interface RestrictedVault {
  /** Derive the context of every query from this one, with `fork` or `withOptions`. */
  context: QueryContext;
  /** For a `Renderer`, which then reports each link that has found a namesake of a left-out file. */
  linkWarning: LinkWarner | undefined;
  /** What the user should review before publishing. */
  warnings: string[];
}

/** Applies a choice of notes to a vault. If every file is chosen, this reads no note. */
export async function restrictVault(
  context: QueryContext,
  choice: NoteChoice,
  { text, refusal }: Restriction,
): Promise<RestrictedVault> {
  const { vault, graph } = context;
  const chosen = await choose(context, choice).catch((error: unknown) => {
    throw error instanceof UnsafeChoiceError ? usageError(`${refusal}: ${error.message}`, error.subject) : error;
  });
  const { warnings } = chosen;
  const redactor = { whole: undefined, "no-comments": commentRedactor(vault), page: pageRedactor(context) }[text];
  let paths = new Set(vault.files.filter(chosen.allows).map(({ path }) => path));
  if (chosen.notes.length < vault.notes.length) {
    const whole = redactor ? new LinkGraph(vault.redacted(redactor)) : graph;
    const used = await usedBy(whole, paths);
    if (text === "page") {
      const { computedCovers } = await import("./covers.ts");
      // Canvases still contain their excluded cards at this point, so hide them from formulas.
      const isInGallery = (file: VaultFile): boolean =>
        isImage(file) ? chosen.allows(file) : used.has(file.path) && !(file instanceof Canvas);
      const holders = whole.vault.files.filter(({ path }) => used.has(path));
      for (const path of await computedCovers(context.fork(whole), holders, () => vault.only(isInGallery, redactor)))
        used.add(path);
    }
    paths = used;
  }
  const isWhole = paths.size === vault.linkable.length;
  if (isWhole && !redactor) return { context: context.fork(), linkWarning: undefined, warnings };
  const isExported = ({ path }: VaultFile): boolean => paths.has(path);
  const visible = vault.only(isExported, redactor);
  for (const file of isWhole ? [] : visible.files)
    if (file instanceof Canvas) warnings.push(...removeExcludedCards(file, graph, isExported));
  const linkWarning = isWhole ? undefined : sameNameWarner(graph);
  return { context: context.fork(new LinkGraph(visible)), linkWarning, warnings };
}
