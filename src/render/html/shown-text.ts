// Removes what a page or terminal must not show from a rendered note, while keeping warnings at the note's original
// lines.
import { applyEdits, type Edit, positionBefore, sortEdits } from "../../common/edits.ts";
import { newlinesIn } from "../../common/text.ts";
import { HIDING_WORD, hiddenElementsIn } from "../../core/markdown/hidden-html.ts";
import { removalWithLines } from "../../core/markdown/removals.ts";
import { textOfPage } from "../heading-anchors.ts";
import type { Draft } from "../renderer.ts";
import { type ScannedText, scannedText, type Warn } from "../scanned-text.ts";
import type { LayoutLimit } from "./layout-limit.ts";

export interface ShownText {
  source: ScannedText;
  warn: Warn;
}

const tracedThrough =
  (edits: Edit[], warn: Warn): Warn =>
  (position, cause) =>
    warn(positionBefore(edits, position), cause);

function edited(shown: ShownText, edits: Edit[]): ShownText {
  if (edits.length === 0) return shown;
  const { note, text, bodyStart } = shown.source;
  return { source: scannedText(note, applyEdits(text, edits), bodyStart), warn: tracedThrough(edits, shown.warn) };
}

function withoutHiddenHtml(shown: ShownText): ShownText {
  const { text, spans } = shown.source;
  if (spans.htmlTags.length === 0 || !HIDING_WORD.test(text)) return shown;
  const hidden = hiddenElementsIn(text, spans);
  for (const { start, unclosed } of hidden)
    if (unclosed) shown.warn(start, `a hidden <${unclosed.name}> is never closed, so the text after it is left out`);
  return edited(shown, sortEdits(hidden.map((range) => removalWithLines(text, range))));
}

export const withinLimit = (shown: ShownText, limit: LayoutLimit): ShownText =>
  edited(shown, limit.plainTextEdits(shown.source, shown.warn));

/**
 * Removes a draft's comments and hidden HTML. A warning about embedded text or a query result gets the line of the
 * embed or query.
 */
export function shownText(draft: Draft, hint: (text: string) => void): ShownText {
  const { note, text } = draft.original;
  const inNote: Warn = (position, cause) =>
    hint(`${note.path}:${note.savedLine(newlinesIn(text, 0, position) + 1)}: ${cause}`);
  const inDraft: Warn = (position, cause) =>
    tracedThrough(draft.edits, inNote)(position + (draft.part?.start ?? 0), cause);
  const { shown, edits } = textOfPage(draft.source);
  return withoutHiddenHtml({ source: shown, warn: tracedThrough(edits, inDraft) });
}
