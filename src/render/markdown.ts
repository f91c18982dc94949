import type { LinkStyle } from "../common/render-shape.ts";
import { newlinesIn } from "../common/text.ts";
import { edited, lineEndsAfter, ordered } from "./edits.ts";
import type { LinkWriter } from "./link-writer.ts";
import type { Draft } from "./renderer.ts";

const BYTE_ORDER_MARK = /^\ufeff*/;

/** The finished note. Its line ends and any byte-order mark are those on disk, which reading took away. */
export async function finishedMarkdown(draft: Draft, writer: LinkWriter, style: LinkStyle): Promise<string> {
  const { original, part, text } = draft;
  const linkEdits = style === "wiki" ? [] : ordered(await writer.edits(draft.source, style, !part));
  const markdown = edited(text, linkEdits);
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
