import { usageError } from "../../common/errors.ts";
import { MAX_NESTING } from "../../common/limits.ts";
import type { Environment } from "./environment.ts";
import { callFunction } from "./functions/index.ts";
import { memberOf } from "./members.ts";
import { OPERATIONS } from "./operators.ts";
import { type Expression, isSameForAllRows, partsOf } from "./syntax/tree.ts";
import { parseDateOrName, parseDuration } from "./time.ts";
import { Binding, Failure, type Fields, isTruthy, typeOf, type Value } from "./values.ts";

/** Returns an expression's value for one row, or throws a `Failure`. */
export type Evaluate = (row: Fields) => Value;
type Of<Kind> = Extract<Expression, { kind: Kind }>;

function located(error: unknown, at: number): unknown {
  if (error instanceof Failure) error.at ??= at;
  return error;
}

function field(name: string, env: Environment): Evaluate {
  if (name === "this")
    return () => {
      const note = env.currentNote();
      return note ? env.pages.of(note) : null;
    };
  const lookup = env.lookupOf(name);
  return (row) => {
    const value = row.get(name);
    if (value === undefined) lookup.missed++;
    else lookup.found++;
    return value ?? null;
  };
}

function index({ subject, key, at }: Of<"index">, env: Environment): Evaluate {
  const keyOf = compile(key, env);
  // `row["from"]` accesses a field whose name is a keyword or not a valid identifier.
  if (subject.kind === "field" && subject.name === "row")
    return (row) => {
      const name = keyOf(row);
      return typeof name === "string" ? field(name, env)(row) : memberOf(row, name, env);
    };
  const subjectOf = compile(subject, env);
  return (row) => {
    try {
      const name = keyOf(row);
      return name === null ? null : memberOf(subjectOf(row), name, env);
    } catch (error) {
      throw located(error, at);
    }
  };
}

function call({ callee, args, at }: Of<"call">, env: Environment): Evaluate {
  // Calling a bare name always calls a built-in function, even if a lambda parameter has the same name.
  const calleeOf = callee.kind === "field" ? () => callee.name : compile(callee, env);
  const argumentsOf = args.map((each) => compile(each, env));
  return (row) => {
    try {
      const called = calleeOf(row);
      const values = argumentsOf.map((argument) => argument(row));
      if (typeof called === "string") return callFunction(called, values, env);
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

function lambda({ parameters, body }: Of<"lambda">, env: Environment): Evaluate {
  const evaluate = compile(body, env);
  const height = heightOf(body);
  return (row) =>
    (...args) => {
      let scope = row;
      for (const [place, name] of parameters.slice(0, args.length).entries())
        scope = new Binding(name, args[place] ?? null, scope);
      env.budget.spend(height);
      // Limit the depth, because a lambda that receives itself as an argument can recurse forever.
      env.depth += height;
      if (env.depth > 5 * MAX_NESTING) throw usageError("Lambdas call each other deeper than the limit allows.");
      const value = evaluate(scope);
      env.depth -= height;
      return value;
    };
}

function chain({ first, steps }: Of<"chain">, env: Environment): Evaluate {
  const start = compile(first, env);
  const rest = steps.map(({ operator, operand, at }) => ({
    apply: OPERATIONS[operator],
    operand: compile(operand, env),
    at,
  }));
  return (row) => {
    let value = start(row);
    // Dataview's operators do not short-circuit, so `false and null + 1` fails.
    for (const { apply, operand, at } of rest) {
      try {
        value = apply(value, operand(row), env);
      } catch (error) {
        throw located(error, at);
      }
    }
    return value;
  };
}

/** Caches the value of a subexpression that does not depend on the row. */
function once(evaluate: Evaluate, env: Environment): Evaluate {
  let cachedResult: { value: Value; usesOfCurrent: number } | undefined;
  return (row) => {
    const before = env.usesOfCurrent;
    if (cachedResult) env.usesOfCurrent += cachedResult.usesOfCurrent;
    cachedResult ??= { value: evaluate(row), usesOfCurrent: env.usesOfCurrent - before };
    return cachedResult.value;
  };
}

export function compile(expression: Expression, env: Environment): Evaluate {
  const evaluate = compileByKind(expression, env);
  return partsOf(expression).length > 0 && isSameForAllRows(expression) ? once(evaluate, env) : evaluate;
}

function compileByKind(expression: Expression, env: Environment): Evaluate {
  switch (expression.kind) {
    case "constant":
      return () => expression.value;
    case "date":
    case "duration": {
      const value = (expression.kind === "date" ? parseDateOrName : parseDuration)(expression.text) ?? null;
      return () => value;
    }
    case "field":
      return field(expression.name, env);
    case "list": {
      const items = expression.items.map((item) => compile(item, env));
      return (row) => env.budget.admit(items.map((item) => item(row)));
    }
    case "object": {
      const entries = expression.entries.map(([key, value]) => ({ key, value: compile(value, env) }));
      return (row) => env.budget.admit(new Map(entries.map(({ key, value }) => [key, value(row)])));
    }
    case "not": {
      const operand = compile(expression.operand, env);
      return (row) => !isTruthy(operand(row));
    }
    case "lambda":
      return lambda(expression, env);
    case "index":
      return index(expression, env);
    case "call":
      return call(expression, env);
    case "chain":
      return chain(expression, env);
  }
}
