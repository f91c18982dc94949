import type { VaultFile } from "./file.ts";
import { Note } from "./note.ts";

const MARK = "excalidraw-plugin";

/** Most notes are seen to lack it without their frontmatter being parsed. */
function hasMark(note: Note): boolean {
  const { bytes, bodyStart } = note.source();
  return bytes.subarray(0, bodyStart).includes(MARK) && MARK in note.properties;
}

/** A drawing of the Excalidraw plugin: a note that holds its data, or a file in Excalidraw's own format. */
export const isDrawing = (file: VaultFile): boolean =>
  file.foldedName.endsWith(".excalidraw") || (file instanceof Note && hasMark(file));
