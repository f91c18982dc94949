import type { VaultFile } from "./file.ts";
import { Note } from "./note.ts";

/** A drawing of the Excalidraw plugin: a note that holds its data, or a file in Excalidraw's own format. */
export const isDrawing = (file: VaultFile): boolean =>
  file.foldedName.endsWith(".excalidraw") || (file instanceof Note && "excalidraw-plugin" in file.properties);
