// Runs a query's clauses. During a render or export, a clause that does not depend on the note containing the query
// runs once, and other queries reuse its result. A WHERE that does depend on that note runs only on the rows that
// `prefilter.ts` cannot rule out.
import { tryOrUndefined } from "../../common/errors.ts";
import { RowSet } from "../batch/row-set.ts";
import { batchStore, keyOfTree } from "../batch/store.ts";
import { applyClause, filtered, strictOrderOf } from "./clauses.ts";
import type { Environment } from "./environment.ts";
import { type RowCandidates, RowPrefilter } from "./prefilter.ts";
import { evaluator, NAMED_ROWS, type Row } from "./rows.ts";
import { sharedStep } from "./shared-step.ts";
import type { Clause, Expression } from "./syntax/tree.ts";
import { isTruthy } from "./values.ts";

/** Consecutive WHERE clauses, with the SORT and LIMIT that directly follow them. */
interface Selection {
  conditions: Expression[];
  sort: Extract<Clause, { kind: "SORT" }> | undefined;
  limit: number | undefined;
}

function selectionAt(clauses: Clause[]): Selection {
  const conditions: Expression[] = [];
  for (const clause of clauses) {
    if (clause.kind !== "WHERE") break;
    conditions.push(clause.expression);
  }
  const [next, afterNext] = clauses.slice(conditions.length);
  const sort = next?.kind === "SORT" ? next : undefined;
  const last = sort ? afterNext : next;
  const count = last?.kind === "LIMIT" && last.expression.kind === "constant" ? last.expression.value : undefined;
  return { conditions, sort, limit: typeof count === "number" && count > 0 ? count : undefined };
}

const orders = batchStore<number[] | undefined>();

/**
 * Returns the cached positions of all rows in SORT order. Returns undefined if that order depends on the current note,
 * or if a subset of the rows could sort differently.
 */
function sharedOrder(rows: Row[], sort: NonNullable<Selection["sort"]>, env: Environment): number[] | undefined {
  return orders(env.context, rows, keyOfTree(sort), () => {
    const trial = env.fork();
    const order = tryOrUndefined(() => strictOrderOf(rows, sort.keys, trial));
    return trial.usesOfCurrent === 0 ? order : undefined;
  });
}

/** Narrows the candidate rows to those that the LIMIT will keep. */
function withinLimit(
  candidates: RowSet,
  rows: Row[],
  { conditions, sort, limit }: Selection,
  env: Environment,
): RowSet {
  const order = sort && limit ? sharedOrder(rows, sort, env) : rows.keys();
  if (!limit || !order) return candidates;
  const tests = conditions.map((condition) => evaluator(condition, env));
  return candidates.first(limit, rows, order, ({ fields }) => tests.every((test) => isTruthy(test(fields))));
}

/**
 * Returns the first few rows on which a condition throws. Only these need to be evaluated, because the hint names just
 * a few.
 */
function firstFailing(failing: RowSet, rows: Row[]): RowSet {
  const named = new RowSet(rows.length);
  const places = new Set<string | undefined>();
  for (const position of failing.positions()) {
    if (places.size > NAMED_ROWS) break;
    places.add(rows[position]?.place);
    named.add(position);
  }
  return named;
}

const cannotFail = ({ failing, undecided }: RowCandidates): boolean => failing.isEmpty && undecided.isEmpty;

/**
 * Applies the first of a run of WHERE clauses. To save time, it may also drop rows that the following WHERE or LIMIT
 * clauses would drop, if that hides no error.
 */
function selected(rows: Row[], selection: Selection, env: Environment): Row[] {
  const prefilter = new RowPrefilter(rows, env);
  const results: RowCandidates[] = [];
  for (const condition of selection.conditions)
    if (results.every(cannotFail)) results.push(prefilter.narrow(condition));
  const [[condition], [first]] = [selection.conditions, results];
  if (!condition || !first) return rows;
  const { failing, undecided } = first;
  const candidates = results.every(cannotFail)
    ? withinLimit(
        results.map((each) => each.candidates).reduce((a, b) => a.and(b)),
        rows,
        selection,
        env,
      )
    : first.candidates.or(undecided).and(failing.not()).or(firstFailing(failing, rows));
  const left = candidates.pick(rows);
  const failed = failing.and(candidates.not()).positions().length;
  return filtered(left, condition, env, { failed, rejected: rows.length - left.length - failed });
}

const sharedClause = sharedStep<Row[]>();

export function applyClauses(start: Row[], env: Environment): Row[] {
  const { clauses } = env.query;
  return clauses.reduce((rows, clause, place) => {
    if (clause.kind !== "WHERE" || !env.context.options.batch)
      return sharedClause(rows, clause, env, (own) => applyClause(rows, clause, own));
    const selection = selectionAt(clauses.slice(place));
    return sharedClause(rows, selection, env, (own) => selected(rows, selection, own));
  }, start);
}
