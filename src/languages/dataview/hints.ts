// What the plugin passes over in silence, although it is nearly always a slip.
import { didYouMean } from "../../common/suggest.ts";
import type { Context } from "./context.ts";
import { unknownFunction } from "./functions/index.ts";
import { FILE_KEYS } from "./page/file.ts";
import type { Row } from "./rows.ts";
import { type Expression, partsOf, type Query } from "./syntax/tree.ts";

/** The names after `file.`. */
function fileKeysIn(expression: Expression): string[] {
  if (expression.kind === "index") {
    const { subject, key } = expression;
    const isOfFile = subject.kind === "field" && subject.name === "file";
    if (isOfFile && key.kind === "constant" && typeof key.value === "string") return [key.value];
  }
  return partsOf(expression).flatMap(fileKeysIn);
}

const expressionsOf = ({ columns, clauses }: Query): Expression[] =>
  [
    ...columns,
    ...clauses.flatMap((clause) => (clause.kind === "SORT" ? clause.keys : [{ expression: clause.expression }])),
  ].map(({ expression }) => expression);

/** Only the rows that FROM gave are looked at, so that a hint reads no other note. */
function whyMissing(name: string, start: Row[], { query }: Context): string | undefined {
  if (query.type === "value") return `"${name}" is null here. A field of the note is this.${name}.`;
  if (start.some(({ fields }) => fields.get(name) !== undefined)) {
    const isGrouped = query.clauses.some(({ kind }) => kind === "GROUP BY");
    return isGrouped ? `A group has no field "${name}". Those of its members are rows.${name}.` : undefined;
  }
  const missing = `No ${query.type === "task" ? "task" : "note"}${query.from ? " of this source" : ""} has the field "${name}".`;
  if (
    query.columns.some(
      (column) => column.name === name && !(column.expression.kind === "field" && column.expression.name === name),
    )
  )
    return `${missing} A clause cannot see a column's name: repeat its expression, or FLATTEN it AS ${name}.`;
  if (FILE_KEYS.includes(name)) return `${missing} The file's is file.${name}.`;
  if (/^(?:today|now|tomorrow|yesterday)$/.test(name)) return `${missing} The date is date(${name}).`;
  if (/-\d+$/.test(name)) return `${missing} To subtract, put spaces around the "-".`;
  const keys = new Set<string>();
  for (const { fields } of start) for (const key of fields.keys()) keys.add(key);
  return missing + didYouMean(name, keys);
}

export function hintAtSlips(start: Row[], context: Context): void {
  const { inquiry, query, lookups } = context;
  if (context.missesCurrent)
    inquiry.hint("The query refers to the note that it stands in. Name that note with --this.");
  for (const { name } of query.calls) inquiry.hint(unknownFunction(name));
  for (const [name, { found, missed }] of lookups)
    if (missed > 0 && found === 0) inquiry.hint(whyMissing(name, start, context));
  for (const key of expressionsOf(query).flatMap(fileKeysIn))
    if (!FILE_KEYS.includes(key))
      inquiry.hint(`There is no field "file.${key}".${didYouMean(key, FILE_KEYS, { prefix: "file." })}`);
}
