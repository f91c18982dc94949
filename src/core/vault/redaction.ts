// Redaction removes parts of the text as files are read, so that no later query or export can leak them.
import { countBefore } from "../../common/collections.ts";
import { applyEdits, type Edit, lineEndAt, lineStartAt } from "../../common/edits.ts";
import { isObject, parseJsonOrUndefined } from "../../common/json.ts";
import { newlinesIn } from "../../common/text.ts";
import { type Document, documentOf } from "../markdown/scan.ts";

/** Returns the removals for a note or a canvas card, sorted and non-overlapping. */
export type Redactor = (document: Document, path: string) => Edit[];

/** Maps the line numbers of a redacted note back to those of the file on disk. */
export class Redaction {
  private readonly shifts: { from: number; by: number }[] = [];
  /** The original text of each line that was partly removed, by its line number after redaction. */
  readonly cutLines = new Map<number, string>();

  constructor(text: string, removals: Edit[]) {
    let [line, removed, at] = [1, 0, 0];
    for (const { start, end } of removals) {
      line += newlinesIn(text, at, start);
      removed += newlinesIn(text, start, end);
      at = end;
      const beginsLine = start === 0 || text[start - 1] === "\n";
      // A line that begins before the removal keeps its number.
      this.shifts.push({ from: beginsLine ? line : line + 1, by: removed });
      if (!beginsLine && !this.cutLines.has(line))
        this.cutLines.set(line, text.slice(lineStartAt(text, start), lineEndAt(text, start)));
    }
  }

  savedLine(line: number): number {
    return line + (this.shifts[countBefore(this.shifts, ({ from }) => from <= line) - 1]?.by ?? 0);
  }
}

/** Restores the original file's line endings and byte-order mark in redacted text. */
export function inSavedForm(text: string, saved: string, redaction: Redaction): string {
  const lineEnds = saved.match(/\r\n?|\n/g) ?? [];
  let line = 0;
  const mark = saved.startsWith("\ufeff") ? "\ufeff" : "";
  return mark + text.replaceAll("\n", () => lineEnds[redaction.savedLine(++line) - 1] ?? "\n");
}

/** Redacts a canvas's card texts and labels. Returns undefined for invalid JSON, which cannot be redacted safely. */
export function redactedCanvas(json: string, path: string, redactor: Redactor): string | undefined {
  const canvas = parseJsonOrUndefined(json);
  if (canvas === undefined) return undefined;
  let hasChanged = false;
  for (const item of isObject(canvas) ? [canvas.nodes, canvas.edges].flat().filter(isObject) : []) {
    for (const key of ["text", "label"]) {
      const saved = item[key];
      if (typeof saved !== "string") continue;
      const text = saved.replace(/\r\n?/g, "\n");
      const removals = redactor(documentOf(text), path);
      if (removals.length === 0) continue;
      item[key] = applyEdits(text, removals);
      hasChanged = true;
    }
  }
  return hasChanged ? JSON.stringify(canvas, null, "\t") : json;
}
