// Finds a note's inline scripts for `check` and `export`, which inspect them without rendering the note.
import { isInside } from "../../common/edits.ts";
import type { Document } from "../../core/markdown/scan.ts";
import { scanSpans } from "../../core/markdown/spans.ts";
import type { Vault } from "../../core/vault/vault.ts";
import { containsMarkdown, inlineScriptPrefixIn } from "./table.ts";
import { documentWithin } from "./within-blocks.ts";

export interface InlineScript {
  line: number;
  /** The script's source, without the prefix (`$=` by default). */
  content: string;
}

/** Returns the inline scripts, including those inside blocks such as `ad-note`. `depth` counts the enclosing blocks. */
export function inlineScriptsIn(document: Document, vault: Vault, depth = 0): InlineScript[] {
  const prefix = inlineScriptPrefixIn(vault);
  if (prefix === undefined || !document.bytes.includes(prefix)) return [];
  const { code, comments, fences } = scanSpans(document);
  const own = code.flatMap(({ code: written, start, line }) => {
    const text = written.trim();
    const isScript = text.startsWith(prefix) && text !== prefix && !isInside(comments, start);
    return isScript ? { line, content: text.slice(prefix.length) } : [];
  });
  const blocks = fences.filter((fence) => containsMarkdown(fence, vault, depth) && !isInside(comments, fence.start));
  return own.concat(blocks.flatMap((fence) => inlineScriptsIn(documentWithin(fence), vault, depth + 1)));
}
