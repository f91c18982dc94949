import { usageError } from "../../common/errors.ts";
import { MAX_NESTING } from "../../common/limits.ts";
import type { Context } from "./context.ts";
import { callFunction } from "./functions/index.ts";
import { memberOf } from "./members.ts";
import { OPERATIONS } from "./operators.ts";
import { type Expression, isSameForAllRows, partsOf } from "./syntax/tree.ts";
import { parseDateOrName, parseDuration } from "./time.ts";
import { Binding, Failure, type Fields, isTruthy, typeOf, type Value } from "./values.ts";

/** Gives an expression's value for one row, or throws a `Failure`. */
export type Evaluate = (row: Fields) => Value;
type Of<Kind> = Extract<Expression, { kind: Kind }>;

function located(error: unknown, at: number): unknown {
  if (error instanceof Failure) error.at ??= at;
  return error;
}

function field(name: string, context: Context): Evaluate {
  if (name === "this")
    return () => {
      const note = context.currentNote();
      return note ? context.pages.of(note) : null;
    };
  const lookup = context.lookupOf(name);
  return (row) => {
    const value = row.get(name);
    if (value === undefined) lookup.missed++;
    else lookup.found++;
    return value ?? null;
  };
}

function index({ subject, key, at }: Of<"index">, context: Context): Evaluate {
  const keyOf = compile(key, context);
  // `row["from"]` reaches the fields whose names cannot be written bare.
  if (subject.kind === "field" && subject.name === "row")
    return (row) => {
      const name = keyOf(row);
      return typeof name === "string" ? field(name, context)(row) : memberOf(row, name, context);
    };
  const subjectOf = compile(subject, context);
  return (row) => {
    try {
      const name = keyOf(row);
      return name === null ? null : memberOf(subjectOf(row), name, context);
    } catch (error) {
      throw located(error, at);
    }
  };
}

function call({ callee, args, at }: Of<"call">, context: Context): Evaluate {
  // A bare name is always one of the built-in functions, even if a parameter has that name.
  const calleeOf = callee.kind === "field" ? () => callee.name : compile(callee, context);
  const argumentsOf = args.map((each) => compile(each, context));
  return (row) => {
    try {
      const called = calleeOf(row);
      const values = argumentsOf.map((argument) => argument(row));
      if (typeof called === "string") return callFunction(called, values, context);
      if (typeof called === "function") return called(...values);
      throw new Failure(`A value of the type ${typeOf(called)} cannot be called.`);
    } catch (error) {
      throw located(error, at);
    }
  };
}

function heightOf(expression: Expression): number {
  return 1 + partsOf(expression).reduce((highest, part) => Math.max(highest, heightOf(part)), 0);
}

function lambda({ parameters, body }: Of<"lambda">, context: Context): Evaluate {
  const evaluate = compile(body, context);
  const height = heightOf(body);
  return (row) =>
    (...args) => {
      let scope = row;
      for (const [place, name] of parameters.slice(0, args.length).entries())
        scope = new Binding(name, args[place] ?? null, scope);
      context.budget.spend(height);
      // A lambda that is given itself can call itself without end.
      context.depth += height;
      if (context.depth > 5 * MAX_NESTING) throw usageError("Lambdas call each other deeper than the limit allows.");
      const value = evaluate(scope);
      context.depth -= height;
      return value;
    };
}

function chain({ first, steps }: Of<"chain">, context: Context): Evaluate {
  const start = compile(first, context);
  const rest = steps.map(({ operator, operand, at }) => ({
    apply: OPERATIONS[operator],
    operand: compile(operand, context),
    at,
  }));
  return (row) => {
    let value = start(row);
    // Nothing is skipped: `false and null + 1` fails.
    for (const { apply, operand, at } of rest) {
      try {
        value = apply(value, operand(row), context);
      } catch (error) {
        throw located(error, at);
      }
    }
    return value;
  };
}

/** Keeps the value of a part that reads nothing of the row. */
function once(evaluate: Evaluate, context: Context): Evaluate {
  let known: { value: Value; usesOfCurrent: number } | undefined;
  return (row) => {
    const before = context.usesOfCurrent;
    if (known) context.usesOfCurrent += known.usesOfCurrent;
    known ??= { value: evaluate(row), usesOfCurrent: context.usesOfCurrent - before };
    return known.value;
  };
}

export function compile(expression: Expression, context: Context): Evaluate {
  const evaluate = compileByKind(expression, context);
  return partsOf(expression).length > 0 && isSameForAllRows(expression) ? once(evaluate, context) : evaluate;
}

function compileByKind(expression: Expression, context: Context): Evaluate {
  switch (expression.kind) {
    case "constant":
      return () => expression.value;
    case "date":
    case "duration": {
      const value = (expression.kind === "date" ? parseDateOrName : parseDuration)(expression.text) ?? null;
      return () => value;
    }
    case "field":
      return field(expression.name, context);
    case "list": {
      const items = expression.items.map((item) => compile(item, context));
      return (row) => context.budget.admit(items.map((item) => item(row)));
    }
    case "object": {
      const entries = expression.entries.map(([key, value]) => ({ key, value: compile(value, context) }));
      return (row) => context.budget.admit(new Map(entries.map(({ key, value }) => [key, value(row)])));
    }
    case "not": {
      const operand = compile(expression.operand, context);
      return (row) => !isTruthy(operand(row));
    }
    case "lambda":
      return lambda(expression, context);
    case "index":
      return index(expression, context);
    case "call":
      return call(expression, context);
    case "chain":
      return chain(expression, context);
  }
}
