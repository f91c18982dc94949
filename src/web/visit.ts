import type { Choice } from "../answers/choose.ts";
import type { QueryContext } from "../core/select/query-context.ts";
import type { Note } from "../core/vault/note.ts";
import type { LinkWarner } from "../render/renderer.ts";
import type { PageParts } from "./messages.ts";
import type { Html } from "./parts/markup.ts";

/** One request for a page, with all that rendering it needs. */
export interface Visit {
  /** Its vault holds only the files that are served, without their comments. */
  context: QueryContext;
  url: URL;
  /** The server's filters. All are already applied to the vault, except `noIgnore`, which each list applies itself. */
  choice: Choice;
  webImages: boolean;
  /** The folders that the reader has unfolded in the tree. */
  openFolders: string[];
  linkWarning: LinkWarner | undefined;
  /** Adds a hint if a comment that is never closed hides the rest of a note. */
  warnOfHiddenText(note: Note): void;
}

export interface Page extends PageParts<Html> {
  /** The file or folder that the tree unfolds to. A folder's path ends with a slash. */
  path?: string;
}

/** The options for a question whose answer is a list. Obsidian's excluded files can be opened, but are not listed. */
export const listed = ({ choice: { noIgnore } }: Visit): Pick<Choice, "noIgnore"> => ({ noIgnore });

export const isListed = ({ context, choice }: Visit, path: string): boolean =>
  choice.noIgnore === true || !context.vault.isIgnored(path);
