import { BlockScanner } from "./blocks.ts";
import { type Clues, linkClues, mayHoldTask, tagClues } from "./clues.ts";
import { OutlineCollector, ReferenceCollector, StructureCollector } from "./collectors.ts";
import type { Link, Outline, Structure, Tag } from "./facts.ts";
import type { Labels } from "./inline.ts";

/** UTF-8 with LF line ends. The Markdown begins at `bodyStart`, which is on line `bodyLine`. */
export interface Document {
  bytes: Buffer;
  bodyStart: number;
  bodyLine: number;
}

function scanWith<Collector extends ReferenceCollector>(
  make: (labels?: Labels) => Collector,
  { bytes, bodyStart, bodyLine }: Document,
  clues?: Clues,
): Collector {
  const first = make();
  new BlockScanner(bytes, first, clues).scan(bodyStart, bodyLine);
  if (!first.defined) return first;
  // A label may be used above its definition. Few notes have any, and only those are scanned again.
  const second = make(first.defined);
  new BlockScanner(bytes, second).scan(bodyStart, bodyLine);
  return second;
}

const collectReferences = (labels?: Labels): ReferenceCollector => new ReferenceCollector(labels);

export function scanLinks(document: Document, clues = linkClues(document.bytes, document.bodyStart)): Link[] {
  return clues.length === 0 ? [] : scanWith(collectReferences, document, clues).references().links;
}

export function scanTags(document: Document): Tag[] {
  const clues = tagClues(document.bytes, document.bodyStart);
  return clues.length === 0 ? [] : scanWith(collectReferences, document, clues).references().tags;
}

export function scanOutline(document: Document): Outline {
  const hasTasks = mayHoldTask(document.bytes, document.bodyStart);
  return scanWith((labels) => new OutlineCollector(labels, hasTasks), document).outline();
}

export const scanStructure = (document: Document): Structure =>
  scanWith((labels) => new StructureCollector(labels, true), document).structure();

export const documentOf = (markdown: string): Document => ({ bytes: Buffer.from(markdown), bodyStart: 0, bodyLine: 1 });
