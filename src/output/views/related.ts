import { fileNameOf, withoutNoteExtension } from "../../common/paths.ts";
import type { RelatedNote } from "../../common/related-shape.ts";
import { fit } from "../fit.ts";
import type { Lines } from "../grid.ts";
import { oneLine } from "../safe-text.ts";
import type { Screen } from "../screen.ts";
import { pathLine } from "./lines.ts";

/** The width of a score such as `0.25`, plus the gap after it. */
const MARGIN = 6;

/** Lists each related note after its score, with the shared words and links below it. */
export function* relatedNotes(notes: RelatedNote[], screen: Screen): Lines {
  const room = screen.width - MARGIN;
  const reason = (label: string, items: string[]): string =>
    " ".repeat(MARGIN) + screen.dim(label) + fit(oneLine(items.join(", ")), room - label.length);
  for (const { path, score, words, via } of notes) {
    yield screen.dim(score.toFixed(2).padEnd(MARGIN)) + pathLine(path, { ...screen, width: room });
    if (words.length > 0) yield reason("words: ", words);
    if (via.length > 0) yield reason("via: ", via.map(fileNameOf).map(withoutNoteExtension));
  }
}
