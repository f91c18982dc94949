// Uses indexes to narrow down the rows that a WHERE must run on. All queries in one render or export share the indexes
// (see `batch/store.ts`). A condition can use them if it does not mention `this`, or if it compares such an expression
// with a value that is the same for all rows.
import { VoriError } from "../../common/errors.ts";
import { RowSet } from "../batch/row-set.ts";
import { batchStore, keyOfTree } from "../batch/store.ts";
import { hasRank, leavesOf, RowColumn } from "./column.ts";
import type { Evaluate } from "./compile.ts";
import type { Environment } from "./environment.ts";
import { FileLink } from "./link.ts";
import { evaluator, type Row } from "./rows.ts";
import { type Expression, isSameForAllRows, partsOf } from "./syntax/tree.ts";
import { Failure, type Fields, isTruthy, type Value } from "./values.ts";

export interface RowCandidates {
  /** The rows for which the condition may be true. */
  candidates: RowSet;
  /** The rows for which evaluating the condition is certain to throw. */
  failing: RowSet;
  /** The rows that the prefilter cannot decide, so the condition must run on them. */
  undecided: RowSet;
}

const CONTAINS = ["contains", "icontains", "econtains"];
const AFFIXES = ["startswith", "endswith"];

const columns = batchStore<{ column: RowColumn; lookups: Environment["lookups"] }>();

/**
 * Returned by `attempt` in place of a value. FAILS means that the expression fails for the row. UNKNOWN means that it
 * hit a limit or used the current note, so the query must evaluate that row itself.
 */
const [FAILS, UNKNOWN] = [Symbol(), Symbol()];

function attempt(evaluate: Evaluate, fields: Fields): Value | symbol {
  try {
    return evaluate(fields);
  } catch (error) {
    if (error instanceof Failure) return FAILS;
    if (error instanceof VoriError) return UNKNOWN;
    throw error;
  }
}

const mentionsThis = (expression: Expression): boolean =>
  expression.kind === "field" ? expression.name === "this" : partsOf(expression).some(mentionsThis);

export class RowPrefilter {
  private readonly all: RowSet;
  private readonly none: RowSet;

  constructor(
    private readonly rows: Row[],
    private readonly env: Environment,
  ) {
    this.all = RowSet.all(rows.length);
    this.none = this.all.not();
  }

  narrow(expression: Expression): RowCandidates {
    const { all, none } = this;
    if (expression.kind === "chain" && expression.steps.every(({ operator }) => operator === "&" || operator === "|"))
      return expression.steps.reduce((left, { operator, operand }) => {
        // Dataview does not short-circuit, so a row on which either operand throws is dropped, even in an OR.
        const right = this.narrow(operand);
        const candidates =
          operator === "&" ? left.candidates.and(right.candidates) : left.candidates.or(right.candidates);
        return { candidates, failing: left.failing.or(right.failing), undecided: left.undecided.or(right.undecided) };
      }, this.narrow(expression.first));
    const constant = this.constant(expression);
    if (constant !== undefined) return { candidates: isTruthy(constant) ? all : none, failing: none, undecided: none };
    const found = this.comparison(expression) ?? this.search(expression);
    if (found) return found;
    const column = this.column(expression);
    if (column) return candidatesFrom(column, column.truthy());
    if (expression.kind === "not") return { ...this.narrow(expression.operand), candidates: all };
    return { candidates: all, failing: none, undecided: all };
  }

  private comparison(expression: Expression): RowCandidates | undefined {
    const [step, further] = expression.kind === "chain" ? expression.steps : [];
    if (expression.kind !== "chain" || !step || further || !/^[=!<>]/.test(step.operator)) return undefined;
    const { operator, operand } = step;
    // An index of `status` cannot narrow `status != "done"`. If the results of the whole comparison are cached, let the
    // caller use those.
    if (operator === "!=" && this.column(expression)) return undefined;
    const [left, right] = [this.constant(expression.first), this.constant(operand)];
    const value = right === undefined ? left : right;
    const column = value === undefined ? undefined : this.column(right === undefined ? operand : expression.first);
    if (value === undefined || !column) return undefined;
    if (operator === "=") return candidatesFrom(column, column.equalToAny([this.resolved(value)]));
    if (operator === "!=" || value instanceof FileLink) return candidatesFrom(column, this.all);
    const isBelow = operator.startsWith("<") === (right !== undefined);
    return candidatesFrom(column, column.beyond(value, isBelow ? "below" : "above"));
  }

  /** Uses an index for `contains(a, b)`, `startswith(a, b)` and their variants when one argument is constant. */
  private search(expression: Expression): RowCandidates | undefined {
    if (expression.kind !== "call" || expression.callee.kind !== "field") return undefined;
    const { name } = expression.callee;
    const [subject, argument, further] = expression.args;
    if (!subject || !argument || further || ![...CONTAINS, ...AFFIXES].includes(name)) return undefined;
    const wanted = this.constant(argument);
    if (wanted === undefined) {
      const list = CONTAINS.includes(name) ? this.constant(subject) : undefined;
      const column = list === undefined ? undefined : this.column(argument);
      if (list === undefined || !column) return undefined;
      const items = leavesOf(list).map((item) => this.resolved(item));
      return candidatesFrom(column, column.equalToAny(items).or(column.textsAndLists()));
    }
    const isHandled = CONTAINS.includes(name) ? !Array.isArray(wanted) : typeof wanted === "string";
    const column = isHandled ? this.column(subject) : undefined;
    if (!column) return undefined;
    const found = candidatesFrom(column, column.containing(this.resolved(wanted)));
    return CONTAINS.includes(name) ? found : { ...found, undecided: found.undecided.or(column.withoutText()) };
  }

  private resolved(value: Value): Value {
    return value instanceof FileLink ? value.with({ path: this.env.fullPath(value.path) }) : value;
  }

  private constant(expression: Expression): Value | undefined {
    if (!isSameForAllRows(expression)) return undefined;
    const value = attempt(evaluator(expression, this.env), new Map());
    return typeof value !== "symbol" && leavesOf(value).every((leaf) => hasRank(this.resolved(leaf)))
      ? value
      : undefined;
  }

  private column(expression: Expression): RowColumn | undefined {
    if (mentionsThis(expression)) return undefined;
    const { rows, env } = this;
    const kept = columns(env.context, rows, keyOfTree(expression), () => {
      const trial = env.fork();
      const evaluate = evaluator(expression, trial);
      const outcomes = rows.map(({ fields }) => {
        const uses = trial.usesOfCurrent;
        const outcome = attempt(evaluate, fields);
        return trial.usesOfCurrent === uses ? outcome : UNKNOWN;
      });
      const values = outcomes.map((outcome) => (typeof outcome === "symbol" ? null : outcome));
      const rowsWith = (wanted: symbol): RowSet => RowSet.where(outcomes, (outcome) => outcome === wanted);
      return { column: new RowColumn(values, rowsWith(FAILS), rowsWith(UNKNOWN)), lookups: trial.lookups };
    });
    if (kept) env.addLookups(kept.lookups);
    return kept?.column;
  }
}

const candidatesFrom = ({ failing, undecided }: RowColumn, candidates: RowSet): RowCandidates => ({
  candidates,
  failing,
  undecided,
});
