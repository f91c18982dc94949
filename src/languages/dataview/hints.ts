// Hints about likely mistakes in a query that Dataview silently ignores, such as a misspelled field.

import { memoize, memoizeWeak } from "../../common/collections.ts";
import { getOwn } from "../../common/json.ts";
import { formatOption } from "../../common/option-names.ts";
import { didYouMean } from "../../common/suggest.ts";
import { Note } from "../../core/vault/note.ts";
import { misreadCell, missingColumn } from "./csv.ts";
import type { Environment } from "./environment.ts";
import { unknownFunction } from "./functions/index.ts";
import { FILE_KEYS } from "./metadata/file.ts";
import { propertiesOf } from "./metadata/properties.ts";
import type { Row } from "./rows.ts";
import { type Expression, partsOf, type Query } from "./syntax/tree.ts";

function expressionsOf({ columns, clauses }: Query): Expression[] {
  const inClauses = clauses.flatMap<{ expression: Expression }>((clause) => ("keys" in clause ? clause.keys : clause));
  return [...columns, ...inClauses].map(({ expression }) => expression);
}

/** Returns every `name` that appears as `owner.name` in the expression. */
function membersOf(owner: string, expression: Expression): string[] {
  if (expression.kind === "index") {
    const { subject, key } = expression;
    const isOwned = subject.kind === "field" && subject.name === owner;
    if (isOwned && key.kind === "constant" && typeof key.value === "string") return [key.value];
  }
  return partsOf(expression).flatMap((part) => membersOf(owner, part));
}

/** Caches which fields a list of rows has, because many queries in one render or export start from the same rows. */
const fieldLookupsOf = memoizeWeak((rows: Row[]) => ({
  anyHas: memoize((name: string) => rows.some(({ fields }) => fields.get(name) !== undefined)),
  nearestKey: memoize((name: string) => didYouMean(name, new Set(rows.flatMap(({ fields }) => [...fields.keys()])))),
}));

function adviceOn(name: string, start: Row[], { columns }: Query): string {
  const isAlias = columns.some(
    (column) => column.name === name && !(column.expression.kind === "field" && column.expression.name === name),
  );
  if (isAlias) return ` A clause cannot see a column's name: repeat its expression, or FLATTEN it AS ${name}.`;
  if (FILE_KEYS.includes(name)) return ` The file's is file.${name}.`;
  if (/^(?:today|now|tomorrow|yesterday)$/.test(name)) return ` The date is date(${name}).`;
  if (/-\d+$/.test(name)) return ' To subtract, put spaces around the "-".';
  return fieldLookupsOf(start).nearestKey(name);
}

/** Returns a hint if no row has the field. Only the rows selected by FROM are checked, so no other notes are read. */
function missingField(name: string, start: Row[], { query, table }: Environment): string | undefined {
  if (query.type === "value") return `"${name}" is null here. A field of the note is this.${name}.`;
  if (start.length === 0 || fieldLookupsOf(start).anyHas(name)) return undefined;
  if (table) return missingColumn(name, table);
  const subject = `${query.type === "task" ? "task" : "note"}${query.from ? " of this source" : ""}`;
  return `No ${subject} has the field "${name}".${adviceOn(name, start, query)}`;
}

function unquotedLink(start: Row[], names: string[]): string | undefined {
  for (const { file } of start) {
    if (!(file instanceof Note) || propertiesOf(file) === file.properties) continue;
    const serialized = (name: string): string[] =>
      [file.properties, propertiesOf(file)].map((properties) => JSON.stringify(getOwn(properties, name)));
    const name = names.find((each) => new Set(serialized(each)).size > 1);
    if (name) return `${file.path}: put the value of "${name}" in quotes, or Dataview sees no link or text in it.`;
  }
  return undefined;
}

/** Adds hints about likely mistakes after a query has run. `start` is the rows before the first clause. */
export function hintAtMistakes(start: Row[], env: Environment): void {
  const { context, query, lookups } = env;
  const used = (owner: string): string[] => expressionsOf(query).flatMap((each) => membersOf(owner, each));
  if (env.missesCurrent)
    context.notices.hint(
      `The query refers to the note that it stands in. Name that note with ${formatOption("this")}.`,
    );
  for (const { name } of query.calls) context.notices.hint(unknownFunction(name));
  for (const { name, isOfGroup, found, missed } of lookups.values()) {
    if (env.table && found > 0) context.notices.hint(misreadCell(name, env.table));
    if (found > 0 || missed === 0) continue;
    const isOfMembers = isOfGroup && fieldLookupsOf(start).anyHas(name);
    context.notices.hint(
      isOfMembers ? `A group has no field "${name}". Its members' are rows.${name}.` : missingField(name, start, env),
    );
  }
  const made = ["key", "rows", ...query.clauses.flatMap((clause) => ("name" in clause ? clause.name : []))];
  if (env.isGrouped)
    for (const name of used("rows")) if (!made.includes(name)) context.notices.hint(missingField(name, start, env));
  for (const key of used("file").filter((each) => !FILE_KEYS.includes(each)))
    context.notices.hint(`There is no field "file.${key}".${didYouMean(key, FILE_KEYS, { prefix: "file." })}`);
  const names = [...lookups.values()].map(({ name }) => name);
  if (names.length > 0) context.notices.ifEmpty(() => unquotedLink(start, names));
}
