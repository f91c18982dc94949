import type { VaultFile } from "./file.ts";
import { Note } from "./note.ts";

const MARK = "excalidraw-plugin";

/**
 * True if the note has Excalidraw's property. Searching the bytes first avoids parsing the frontmatter of most notes.
 */
function hasMark(note: Note): boolean {
  const { bytes, bodyStart } = note.source();
  return bytes.subarray(0, bodyStart).includes(MARK) && MARK in note.properties;
}

/** True for an Excalidraw drawing: either a note with the plugin's data or a `.excalidraw` file. */
export const isDrawing = (file: VaultFile): boolean =>
  file.foldedName.endsWith(".excalidraw") || (file instanceof Note && hasMark(file));
