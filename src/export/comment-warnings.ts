// Warnings for a Markdown export: that it keeps comments, or that `--no-comments` removes a drawing's data.
import { formatOption } from "../common/option-names.ts";
import { countOf, firstFew } from "../common/text.ts";
import { Canvas } from "../core/vault/canvas.ts";
import { isDrawing } from "../core/vault/drawing.ts";
import type { VaultFile } from "../core/vault/file.ts";
import { Note } from "../core/vault/note.ts";
import { redactedCanvas } from "../core/vault/redaction.ts";
import type { Vault } from "../core/vault/vault.ts";
import { commentRedactor } from "../render/redactors.ts";

const MAX_LISTED_DRAWINGS = 10;

/** Warns that comments are exported. A user who excludes notes is probably publishing and may have forgotten them. */
export function commentWarnings(vault: Vault): string[] {
  const commentsIn = commentRedactor(vault);
  const notes = vault.notes.filter((note) => commentsIn(note.source(), note.path).length > 0);
  const canvases = vault.files.filter(
    (file) => file instanceof Canvas && redactedCanvas(file.text(), file.path, commentsIn) !== file.text(),
  );
  const [first] = [...notes, ...canvases];
  if (!first) return [];
  const counts = [
    notes.length > 0 && countOf(notes.length, "note"),
    canvases.length > 0 && countOf(canvases.length, "canvas file"),
  ];
  return [
    `The comments of ${counts.filter(Boolean).join(" and ")} go in too, unless you add ${formatOption("noComments")}; first: ${first.path}`,
  ];
}

const hasDrawingData = (file: VaultFile | undefined): boolean =>
  file instanceof Note && file.outline.headings.some(({ text }) => text === "Drawing");

/**
 * Warns about drawings that lost their data, which Excalidraw saves in a comment. That comment is removed like any
 * other, because it may contain deleted elements.
 */
export function lostDrawingWarnings(redacted: Vault, whole: Vault): string[] {
  const paths = redacted.notes
    .filter((note) => isDrawing(note) && !hasDrawingData(note) && hasDrawingData(whole.fileAt(note.path)))
    .map(({ path }) => path);
  if (paths.length === 0) return [];
  return [
    `${firstFew(paths, MAX_LISTED_DRAWINGS)}: the drawing's data is in a comment, so ${formatOption("noComments")} takes it out and Excalidraw cannot open the copy`,
  ];
}
