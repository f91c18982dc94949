import { syntaxError, usageError, type VoriError } from "../../common/errors.ts";
import { countOf, excerpt } from "../../common/text.ts";
import type { VaultFile } from "../../core/vault/file.ts";
import { compile, type Evaluate } from "./compile.ts";
import { missingColumn } from "./csv.ts";
import type { Environment } from "./environment.ts";
import { unknownFunction } from "./functions/index.ts";
import type { Expression } from "./syntax/tree.ts";
import { Failure, type Fields, type Value } from "./values.ts";

/** A page, a task, a record of a CSV file or a group, on its way through the clauses. */
export interface Row {
  /** What the first column shows. */
  id: Value;
  fields: Fields;
  /** None for a group. */
  file: VaultFile | undefined;
  /** What a message calls it. */
  place: string;
}

export const NAMED_ROWS = 5;

/** How many further rows a step need not see, since it is known to fail on them, or to reject them. */
export interface Skipped {
  failed: number;
  rejected: number;
}

/** Compiles an expression for whole rows, each of which starts with a fresh budget. */
export function evaluator(expression: Expression, env: Environment): Evaluate {
  const evaluate = compile(expression, env);
  return (fields) => {
    env.watch?.checkTime();
    env.budget.reset();
    env.depth = 0;
    return evaluate(fields);
  };
}

function errorOf({ cause, at }: Failure, { query, table, lookups }: Environment, lead = ""): VoriError {
  const name = query.calls.find((call) => call.at === at)?.name;
  const missed = [...lookups.values()].filter(({ found, isOfGroup }) => found === 0 && !isOfGroup);
  const noColumn = table && missed.map((lookup) => missingColumn(lookup.name, table)).find(Boolean);
  const message = (name && unknownFunction(name)) ?? noColumn ?? lead + cause;
  return at === undefined ? usageError(message) : syntaxError(query.text, at, message);
}

/** The value of an expression that belongs to no row. Its names are those of `scope`. */
export function valueOnce(expression: Expression, env: Environment, scope: Fields = new Map()): Value {
  try {
    return evaluator(expression, env)(scope);
  } catch (error) {
    throw error instanceof Failure ? errorOf(error, env) : error;
  }
}

/** Does one step for each row. A row on which it fails is dropped and named, unless it fails on all of them. */
export function surviving<Outcome>(
  step: string,
  rows: Row[],
  env: Environment,
  work: (row: Row) => Outcome,
  skipped: Skipped = { failed: 0, rejected: 0 },
): Outcome[] {
  const outcomes: Outcome[] = [];
  const places = new Set<string>();
  let first: Failure | undefined;
  for (const row of rows) {
    try {
      outcomes.push(work(row));
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      first ??= error;
      if (places.size <= NAMED_ROWS) places.add(row.place);
    }
  }
  if (!first) return outcomes;
  const names = [...places];
  if (outcomes.length + skipped.rejected === 0)
    throw errorOf(first, env, `${step} fails on every row. In ${names[0]}: `);
  const list = names.slice(0, NAMED_ROWS).join(", ") + (names.length > NAMED_ROWS ? " and others" : "");
  const dropped = countOf(rows.length - outcomes.length + skipped.failed, "row");
  const [near = ""] = first.at === undefined ? [] : env.query.text.slice(first.at).split("\n", 1);
  const where = near && ` at \`${excerpt(near, 20)}\``;
  env.context.notices.hint(`${step} failed${where} and dropped ${dropped}: ${list}. ${first.cause}`);
  return outcomes;
}
