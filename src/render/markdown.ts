import { applyEdits, type Edit, sortEdits } from "../common/edits.ts";
import type { LinkStyle } from "../common/render-shape.ts";
import { newlinesIn } from "../common/text.ts";
import type { LinkWriter } from "./link-writer.ts";
import type { Draft } from "./renderer.ts";

const BYTE_ORDER_MARK = /^\ufeff*/;

/**
 * Returns each line's ending (LF, CRLF or CR) after the edits. Inserted lines use the ending of the line they are
 * inserted in.
 */
function lineEndsAfter(text: string, edits: Edit[], lineEnds: string[]): string[] {
  const after: string[] = [];
  let line = 0;
  let at = 0;
  for (const { start, end, text: added } of edits) {
    for (let left = newlinesIn(text, at, start); left > 0; left--) after.push(lineEnds[line++] ?? "\n");
    const here = lineEnds[line] ?? lineEnds.at(-1) ?? "\n";
    for (let left = newlinesIn(added, 0, added.length); left > 0; left--) after.push(here);
    line += newlinesIn(text, start, end);
    at = end;
  }
  return after.concat(lineEnds.slice(line));
}

/**
 * Returns the final Markdown, restoring the original line endings and byte-order mark that were normalized on reading.
 */
export async function finishedMarkdown(draft: Draft, writer: LinkWriter, style: LinkStyle): Promise<string> {
  const { original, part, text } = draft;
  const linkEdits = style === "wiki" ? [] : sortEdits(await writer.edits(draft.source, style, !part));
  const markdown = applyEdits(text, linkEdits);
  if (original.note.source().isAsSaved) return markdown;
  const saved = original.note.savedText();
  const onDisk = saved.match(/\r\n?|\n/g) ?? [];
  const inDraft = lineEndsAfter(original.text, draft.edits, onDisk).slice(
    newlinesIn(original.text, 0, part?.start ?? 0),
  );
  const lineEnds = lineEndsAfter(text, linkEdits, inDraft).values();
  const mark = part ? "" : (BYTE_ORDER_MARK.exec(saved)?.[0] ?? "");
  return mark + markdown.replaceAll("\n", () => lineEnds.next().value ?? "\n");
}
