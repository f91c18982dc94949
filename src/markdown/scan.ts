import { BlockScanner } from "./blocks.ts";
import { OutlineCollector, ReferenceCollector, StructureCollector } from "./collectors.ts";
import type { Outline, References, Structure } from "./facts.ts";
import type { Labels } from "./inline.ts";

/** UTF-8 with LF line ends. The Markdown begins at `bodyStart`, which is on line `bodyLine`. */
export interface Document {
  bytes: Buffer;
  bodyStart: number;
  bodyLine: number;
}

function scanWith<Collector extends ReferenceCollector>(
  Kind: new (labels?: Labels) => Collector,
  document: Document,
): Collector {
  const run = (collector: Collector): Collector => {
    new BlockScanner(document.bytes, collector).scan(document.bodyStart, document.bodyLine);
    return collector;
  };
  const first = run(new Kind());
  // A label may be used above its definition. Few notes have any, and only those are scanned again.
  return first.defined ? run(new Kind(first.defined)) : first;
}

export const scanReferences = (document: Document): References => scanWith(ReferenceCollector, document).facts();
export const scanOutline = (document: Document): Outline => scanWith(OutlineCollector, document).facts();
export const scanStructure = (document: Document): Structure => scanWith(StructureCollector, document).facts();

export const documentOf = (markdown: string): Document => ({ bytes: Buffer.from(markdown), bodyStart: 0, bodyLine: 1 });
