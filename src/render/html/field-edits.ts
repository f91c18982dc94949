import { type Edit, isInside, removal, sortEdits } from "../../common/edits.ts";
import { dataviewMarked } from "../../core/facts/inline-fields.ts";
import type { ScannedText } from "../scanned-text.ts";
import type { Placeholders } from "./placeholders.ts";

/** Hides the key and parentheses of each `(key:: value)` field, since Dataview shows only the value. */
export function fieldEdits({ text, bodyStart, spans }: ScannedText, placeholders: Placeholders): Edit[] {
  if (!text.includes("::")) return [];
  const { code, indentedCode, math, htmlTags, links, webLinks, definitions } = spans;
  const notProse = sortEdits([code, indentedCode, math, htmlTags, links, webLinks, definitions].flat().map(removal));
  return [...text.matchAll(/^.*::.*$/gm)].flatMap(({ 0: line, index: lineStart }) =>
    dataviewMarked(line).flatMap((field) => {
      const [start, closer] = [lineStart + field.start, lineStart + field.end - 1];
      if (text[start] !== "(" || start < bodyStart || isInside(notProse, start) || isInside(notProse, closer))
        return [];
      const valueStart = closer - text.slice(text.indexOf("::", start) + 2, closer).trimStart().length;
      return [
        { start, end: valueStart, text: placeholders.inline("") },
        { start: closer, end: closer + 1, text: placeholders.inline("") },
      ];
    }),
  );
}
