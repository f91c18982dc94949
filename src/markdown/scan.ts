import { COMMENTS, LINKS, NONE, OUTLINE, STRUCTURE, TAGS, WITH_LABELS } from "../kernel/codes.ts";
import type { Link, Outline, References, Structure, Tag } from "./facts.ts";
import { beginReferences, type Labels, type WikilinkFilter } from "./host/references.ts";
import { beginStructure, foundStructure } from "./host/structure.ts";
import { INPUT, kernel, loadBytes, loadText, loadToChange } from "./kernel.ts";

/** UTF-8 with LF line ends. The Markdown begins at `bodyStart`, which is on line `bodyLine`. */
export interface Document {
  bytes: Buffer;
  bodyStart: number;
  bodyLine: number;
}

function scan(document: Document, wanted: number, filter?: WikilinkFilter, labels?: Labels): References {
  const found = beginReferences(labels, filter);
  const end = loadToChange(document.bytes);
  if (wanted & OUTLINE) beginStructure(INPUT, end);
  kernel.scan(INPUT + document.bodyStart, end, document.bodyLine, wanted);
  // A label may be used above its definition. Few notes have any, and only those are scanned again.
  return found.labels && !labels ? scan(document, wanted | WITH_LABELS, filter, found.labels) : found;
}

export const scanLinks = (document: Document): Link[] => scan(document, LINKS).links;

/** The key of every wikilink that can lead to a file of this folded name, if it has a key at all. */
export const nameKeyOf = (foldedName: string): number => kernel.nameKey(INPUT, loadText(foldedName));

/** Leaves out, undecoded, the wikilinks that have a key which is not wanted. */
export function scanLinksNamed(document: Document, isWanted: (nameKey: number) => boolean): Link[] {
  return scan(document, LINKS, (start, end) => {
    const key = kernel.nameKey(start, end);
    return key === NONE || isWanted(key);
  }).links;
}

export const scanReferences = (document: Document): References => scan(document, LINKS | TAGS);

export const scanTags = (document: Document): Tag[] => scan(document, TAGS).tags;

export const mayHoldTask = ({ bytes, bodyStart }: Document): boolean =>
  kernel.holdsCheckbox(INPUT + bodyStart, loadBytes(bytes)) === 1;

/** Whether a line ends as the `===` or `---` under a heading usually does. */
export const mayHoldUnderline = ({ bytes, bodyStart }: Document): boolean =>
  bytes.includes("==\n", bodyStart) || bytes.includes("--\n", bodyStart);

export function scanOutline(document: Document): Outline {
  // Of inline content, an outline needs only the comment marks, which can hide tasks.
  scan(document, OUTLINE | (mayHoldTask(document) ? COMMENTS : 0));
  const { headings, tasks, blockIds } = foundStructure();
  return { headings, tasks, blockIds };
}

export function scanStructure(document: Document): Structure {
  const { tags, links } = scan(document, LINKS | TAGS | OUTLINE | COMMENTS | STRUCTURE);
  return { tags, links, ...foundStructure() };
}

export const documentOf = (markdown: string): Document => ({ bytes: Buffer.from(markdown), bodyStart: 0, bodyLine: 1 });
