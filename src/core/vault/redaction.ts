// A vault can be read with parts of its text taken out. Then nothing that is asked of it can give those parts away.
import { countBefore } from "../../common/collections.ts";
import { applyEdits, type Edit, lineEndAt, lineStartAt } from "../../common/edits.ts";
import { isObject, parseJsonOrUndefined } from "../../common/json.ts";
import { newlinesIn } from "../../common/text.ts";
import { type Document, documentOf } from "../markdown/scan.ts";

/** Gives the parts to take out of a note or of a canvas's card, in order and apart. */
export type Redactor = (document: Document, path: string) => Edit[];

/** How the lines that are left of a note relate to those of its file. */
export class Redaction {
  private readonly shifts: { from: number; by: number }[] = [];
  /** The lines that have lost a part, as they were saved. */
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

/** Gives what is left of a note the line ends and the byte-order mark of its file. */
export function inSavedForm(text: string, saved: string, redaction: Redaction): string {
  const lineEnds = saved.match(/\r\n?|\n/g) ?? [];
  let line = 0;
  const mark = saved.startsWith("\ufeff") ? "\ufeff" : "";
  return mark + text.replaceAll("\n", () => lineEnds[redaction.savedLine(++line) - 1] ?? "\n");
}

/** Nothing if it is not JSON, since then nobody can tell what its cards hide. */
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
