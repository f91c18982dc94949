import { groupBy, memoizeWeak } from "../../common/collections.ts";
import { type Json, type JsonObject, setOwn } from "../../common/json.ts";
import type { Note } from "../../core/vault/note.ts";
import { FileLink } from "./link.ts";
import { type Literal, literalsIn } from "./metadata/value-literals.ts";
import { linesOf, type PageField, pageFieldsIn, writtenItemsOf } from "./metadata/written-items.ts";

function literalJson(literal: Literal): Json {
  if (typeof literal !== "object" || literal === null) return literal;
  if (!(literal instanceof FileLink)) return literal.text;
  const { embed, address, display } = literal;
  return `${embed ? "!" : ""}[[${address}${display === null ? "" : `|${display}`}]]`;
}

function valueJson(text: string): Json {
  const literals = literalsIn(text);
  if (Array.isArray(literals)) return literals.map(literalJson);
  return literals instanceof FileLink ? text : literalJson(literals);
}

/** Returns the note's lines, with frontmatter, code blocks, math and HTML blocks blanked out. */
function proseLines(note: Note): string[] {
  const lines = linesOf(note).fill("", 0, note.source().bodyLine - 1);
  for (const { kind, line, endLine } of note.structure().blocks)
    if (kind === "verbatim") lines.fill("", line - 1, endLine);
  return lines;
}

/**
 * Returns the inline fields that count as a note's properties: those that Dataview attaches to the note itself, except
 * inside code. Fields on tasks are included only if `withTasks` is true.
 */
export function inlineFieldsOf(note: Note, withTasks = false): PageField[] {
  if (!note.source().bytes.includes("::")) return [];
  const lines = proseLines(note);
  const items = writtenItemsOf(note).map((item) => {
    const text = lines
      .slice(item.line - 1, item.endLine)
      .map((line) => line.trim())
      .join(" ");
    const fields = item.fields.filter(({ key }) => text.includes(key) && text.includes("::"));
    return { ...item, fields, status: withTasks ? null : item.status };
  });
  return pageFieldsIn(lines, items);
}

/** Returns a note's inline fields as JSON properties. Links, dates and durations stay strings, as in YAML. */
export const inlineProperties = memoizeWeak((note: Note): JsonObject => {
  const properties: JsonObject = {};
  for (const [key, fields] of groupBy(inlineFieldsOf(note), ({ key }) => key)) {
    const values = fields.map(({ text }) => valueJson(text));
    if (key !== "") setOwn(properties, key, values.length === 1 ? (values[0] ?? null) : values.flat());
  }
  return properties;
});
