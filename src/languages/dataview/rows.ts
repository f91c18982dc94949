import { syntaxError, usageError, type VoriError } from "../../common/errors.ts";
import { countOf, excerpt } from "../../common/text.ts";
import type { VaultFile } from "../../core/vault/file.ts";
import { compile, type Evaluate } from "./compile.ts";
import { missingColumn } from "./csv.ts";
import type { Environment } from "./environment.ts";
import { unknownFunction } from "./functions/index.ts";
import type { Expression } from "./syntax/tree.ts";
import { Failure, type Fields, type Value } from "./values.ts";

/** A row that passes through a query's clauses: a page, task, CSV record or group. */
export interface Row {
  /** The value of the first column, such as the page's link or the group's key. */
  id: Value;
  fields: Fields;
  /** The row's source file. Undefined for a group. */
  file: VaultFile | undefined;
  /** Identifies the row in messages, such as `Note.md:12`. */
  place: string;
}

export const NAMED_ROWS = 5;

/**
 * Counts the rows that indexes ruled out before a WHERE ran, so that hints can still report totals. The condition would
 * have thrown on the `failed` rows, and been false for the `rejected` ones.
 */
export interface Skipped {
  failed: number;
  rejected: number;
}

/** Compiles an expression into a function of a row. The step and depth limits apply to each row separately. */
export function evaluator(expression: Expression, env: Environment): Evaluate {
  const evaluate = compile(expression, env);
  return (fields) => {
    env.budget.reset();
    env.depth = 0;
    return env.budget.keep(evaluate(fields));
  };
}

function errorOf({ cause, at }: Failure, { query, table, lookups }: Environment, lead = ""): VoriError {
  const name = query.calls.find((call) => call.at === at)?.name;
  const missed = [...lookups.values()].filter(({ found, isOfGroup }) => found === 0 && !isOfGroup);
  const noColumn = table && missed.map((lookup) => missingColumn(lookup.name, table)).find(Boolean);
  const message = (name && unknownFunction(name)) ?? noColumn ?? lead + cause;
  return at === undefined ? usageError(message) : syntaxError(query.text, at, message);
}

/** Evaluates an expression outside any row, such as a LIMIT. Field names are looked up in `scope`. */
export function valueOnce(expression: Expression, env: Environment, scope: Fields = new Map()): Value {
  try {
    return evaluator(expression, env)(scope);
  } catch (error) {
    throw error instanceof Failure ? errorOf(error, env) : error;
  }
}

/** Maps `work` over the rows. Rows that fail are dropped and listed in a hint. Throws if every row fails. */
export function mapRows<Outcome>(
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
