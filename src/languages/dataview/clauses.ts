import { positionsIn } from "../../common/collections.ts";
import { usageError } from "../../common/errors.ts";
import { MAX_VALUE_SIZE } from "../../common/limits.ts";
import { countOf, excerpt } from "../../common/text.ts";
import { compare, equals } from "./compare.ts";
import type { Context } from "./context.ts";
import { evaluator, type Row, type Skipped, surviving, valueOnce } from "./rows.ts";
import type { Clause, Expression, Named } from "./syntax/tree.ts";
import { textOf } from "./text.ts";
import { Binding, isTruthy, typeOf, type Value } from "./values.ts";

type SortKey = { expression: Expression; descending: boolean };

function compareKeys(a: Value[], b: Value[], keys: SortKey[], context: Context): number {
  context.watch?.checkTime();
  context.budget.reset();
  for (let place = 0; place < keys.length; place++) {
    const order = compare(a[place] ?? null, b[place] ?? null, context);
    if (order !== 0) return keys[place]?.descending ? -order : order;
  }
  return 0;
}

/** Stable in both directions. */
function sorted(step: string, rows: Row[], keys: SortKey[], context: Context): { row: Row; values: Value[] }[] {
  const evaluators = keys.map(({ expression }) => evaluator(expression, context));
  const keyed = surviving(step, rows, context, (row) => ({ row, values: evaluators.map((each) => each(row.fields)) }));
  return keyed.sort((a, b) => compareKeys(a.values, b.values, keys, context));
}

/** The positions of the rows after a SORT. Nothing if it drops a row, or if two rows are each greater than the other. */
export function strictOrderOf(rows: Row[], keys: SortKey[], context: Context): number[] | undefined {
  const keyed = sorted("SORT", rows, keys, context);
  const isStrict = keyed.every(({ values }, index) => {
    const next = keyed[index + 1]?.values ?? values;
    return Math.sign(compareKeys(values, next, keys, context)) === -Math.sign(compareKeys(next, values, keys, context));
  });
  const positions = positionsIn(rows);
  return isStrict && keyed.length === rows.length ? keyed.map(({ row }) => positions.get(row) ?? 0) : undefined;
}

export function filtered(rows: Row[], condition: Expression, context: Context, skipped?: Skipped): Row[] {
  const test = evaluator(condition, context);
  const kept = surviving("WHERE", rows, context, (row) => (isTruthy(test(row.fields)) ? row : undefined), skipped);
  return kept.filter((row) => row !== undefined);
}

function grouped(rows: Row[], { name, expression }: Named, context: Context): Row[] {
  const groups: { key: Value; members: Value[] }[] = [];
  for (const { row, values } of sorted("GROUP BY", rows, [{ expression, descending: false }], context)) {
    const [key = null] = values;
    const last = groups.at(-1);
    context.budget.reset();
    if (last && equals(key, last.key, context)) last.members.push(row.fields);
    else groups.push({ key, members: [row.fields] });
  }
  context.isGrouped = true;
  return groups.map(({ key, members }) => ({
    id: key,
    fields: new Map<string, Value>().set("key", key).set("rows", members).set(name, key),
    file: undefined,
    get place() {
      return `the group "${excerpt(textOf(key, context.settings), 30)}"`;
    },
  }));
}

function flattened(rows: Row[], { name, expression }: Named, context: Context): Row[] {
  const evaluate = evaluator(expression, context);
  const made: Row[] = [];
  surviving("FLATTEN", rows, context, (row) => {
    const value = evaluate(row.fields);
    const items = Array.isArray(value) ? value : [value];
    if (made.length + items.length > MAX_VALUE_SIZE)
      throw usageError(`FLATTEN makes more than the limit of ${countOf(MAX_VALUE_SIZE, "row")}.`);
    const { id, fields, file, place } = row;
    for (const item of items) made.push({ id, fields: new Binding(name, item, fields), file, place });
  });
  return made;
}

export function applyClause(rows: Row[], clause: Clause, context: Context): Row[] {
  switch (clause.kind) {
    case "WHERE":
      return filtered(rows, clause.expression, context);
    case "LIMIT": {
      const count = valueOnce(clause.expression, context);
      if (typeof count !== "number")
        throw usageError(`LIMIT takes a number, not a value of the type ${typeOf(count)}.`);
      return rows.slice(0, count);
    }
    case "SORT":
      return sorted("SORT", rows, clause.keys, context).map(({ row }) => row);
    case "GROUP BY":
      return grouped(rows, clause, context);
    case "FLATTEN":
      return flattened(rows, clause, context);
  }
}
