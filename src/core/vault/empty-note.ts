import type { Source } from "../markdown/frontmatter/locate.ts";
import { documentOf } from "../markdown/scan.ts";
import type { VaultFile } from "./file.ts";
import { Note } from "./note.ts";
import type { Reader } from "./read.ts";

class EmptyNote extends Note {
  override source(): Source {
    return { ...documentOf(""), frontmatter: undefined, problem: undefined, isAsSaved: true };
  }
}

/**
 * Returns an empty note at the path of a canvas or base, so that their Markdown renders with links relative to that
 * path.
 */
export const emptyNoteFor = ({ path, fileName, location, vaultPath }: VaultFile, reader: Reader): Note =>
  new EmptyNote(path, fileName, location, reader, vaultPath);
