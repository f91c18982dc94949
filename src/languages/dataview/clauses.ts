import { positionsIn } from "../../common/collections.ts";
import { usageError } from "../../common/errors.ts";
import { MAX_VALUE_SIZE } from "../../common/limits.ts";
import { countOf, excerpt } from "../../common/text.ts";
import { compare, equals } from "./compare.ts";
import type { Environment } from "./environment.ts";
import { evaluator, mapRows, type Row, type Skipped, valueOnce } from "./rows.ts";
import type { Clause, Expression, Named } from "./syntax/tree.ts";
import { textOf } from "./text.ts";
import { Binding, isTruthy, typeOf, type Value } from "./values.ts";

type SortKey = { expression: Expression; descending: boolean };

function compareKeys(a: Value[], b: Value[], keys: SortKey[], env: Environment): number {
  env.budget.reset();
  for (let place = 0; place < keys.length; place++) {
    const order = compare(a[place] ?? null, b[place] ?? null, env);
    if (order !== 0) return keys[place]?.descending ? -order : order;
  }
  return 0;
}

/** Sorts rows by the keys. Ties keep their original order, in both ascending and descending sorts. */
function sorted(step: string, rows: Row[], keys: SortKey[], env: Environment): { row: Row; values: Value[] }[] {
  const evaluators = keys.map(({ expression }) => evaluator(expression, env));
  const keyed = mapRows(step, rows, env, (row) => ({ row, values: evaluators.map((each) => each(row.fields)) }));
  return keyed.sort((a, b) => compareKeys(a.values, b.values, keys, env));
}

/**
 * Returns the row positions in SORT order, for reuse by other queries. Returns undefined if a sort key fails for some
 * row, or if two rows each compare greater than the other, as `1 day` and `24 hours` do in Dataview.
 */
export function strictOrderOf(rows: Row[], keys: SortKey[], env: Environment): number[] | undefined {
  const keyed = sorted("SORT", rows, keys, env);
  const isStrict = keyed.every(({ values }, index) => {
    const next = keyed[index + 1]?.values ?? values;
    return Math.sign(compareKeys(values, next, keys, env)) === -Math.sign(compareKeys(next, values, keys, env));
  });
  const positions = positionsIn(rows);
  return isStrict && keyed.length === rows.length ? keyed.map(({ row }) => positions.get(row) ?? 0) : undefined;
}

export function filtered(rows: Row[], condition: Expression, env: Environment, skipped?: Skipped): Row[] {
  const test = evaluator(condition, env);
  const kept = mapRows("WHERE", rows, env, (row) => (isTruthy(test(row.fields)) ? row : undefined), skipped);
  return kept.filter((row) => row !== undefined);
}

function grouped(rows: Row[], { name, expression }: Named, env: Environment): Row[] {
  const groups: { key: Value; members: Value[] }[] = [];
  for (const { row, values } of sorted("GROUP BY", rows, [{ expression, descending: false }], env)) {
    const [key = null] = values;
    const last = groups.at(-1);
    env.budget.reset();
    if (last && equals(key, last.key, env)) last.members.push(row.fields);
    else groups.push({ key, members: [row.fields] });
  }
  env.isGrouped = true;
  return groups.map(({ key, members }) => ({
    id: key,
    fields: new Map<string, Value>().set("key", key).set("rows", members).set(name, key),
    file: undefined,
    get place() {
      return `the group "${excerpt(textOf(key, env.settings), 30)}"`;
    },
  }));
}

function flattened(rows: Row[], { name, expression }: Named, env: Environment): Row[] {
  const evaluate = evaluator(expression, env);
  const made: Row[] = [];
  mapRows("FLATTEN", rows, env, (row) => {
    const value = evaluate(row.fields);
    const items = Array.isArray(value) ? value : [value];
    if (made.length + items.length > MAX_VALUE_SIZE)
      throw usageError(`FLATTEN makes more than the limit of ${countOf(MAX_VALUE_SIZE, "row")}.`);
    const { id, fields, file, place } = row;
    for (const item of items) made.push({ id, fields: new Binding(name, item, fields), file, place });
  });
  return made;
}

export function applyClause(rows: Row[], clause: Clause, env: Environment): Row[] {
  switch (clause.kind) {
    case "WHERE":
      return filtered(rows, clause.expression, env);
    case "LIMIT": {
      const count = valueOnce(clause.expression, env);
      if (typeof count !== "number")
        throw usageError(`LIMIT takes a number, not a value of the type ${typeOf(count)}.`);
      return rows.slice(0, count);
    }
    case "SORT":
      return sorted("SORT", rows, clause.keys, env).map(({ row }) => row);
    case "GROUP BY":
      return grouped(rows, clause, env);
    case "FLATTEN":
      return flattened(rows, clause, env);
  }
}
