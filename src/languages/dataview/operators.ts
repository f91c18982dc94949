import type { Duration } from "luxon";
import { requireSize } from "../limits/budget.ts";
import { compare, equals } from "./compare.ts";
import type { Environment } from "./environment.ts";
import type { Arithmetic, Operator } from "./syntax/tree.ts";
import { textOf } from "./text.ts";
import { normalised, timeBetween } from "./time.ts";
import { entriesOf, Failure, is, isTruthy, typeOf, type Value } from "./values.ts";

type Operation<Result = Value> = (left: Value, right: Value, env: Environment) => Result;

const add: Operation<Value | undefined> = (left, right, { settings }) => {
  if (typeof left === "number" && typeof right === "number") return left + right;
  if (typeof left === "string" || typeof right === "string") return textOf(left, settings) + textOf(right, settings);
  if (is("date", left) && is("duration", right)) return left.plus(right);
  if (is("duration", left) && is("date", right)) return right.plus(left);
  if (is("duration", left) && is("duration", right)) return normalised(left.plus(right));
  if (Array.isArray(left) && Array.isArray(right)) return left.concat(right);
  if (is("object", left) && is("object", right)) return new Map([...entriesOf(left), ...entriesOf(right)]);
  return isDateAndNull(left, right) ? null : undefined;
};

const subtract: Operation<Value | undefined> = (left, right) => {
  if (typeof left === "number" && typeof right === "number") return left - right;
  if (is("date", left) && is("date", right)) return timeBetween(left, right);
  if (is("date", left) && is("duration", right)) return left.minus(right);
  if (is("duration", left) && is("duration", right)) return normalised(left.minus(right));
  return isDateAndNull(left, right) ? null : undefined;
};

const isDateAndNull = (a: Value, b: Value): boolean => (a === null && is("date", b)) || (b === null && is("date", a));

function scaled(duration: Duration, scale: (amount: number) => number): Duration {
  if (!Number.isFinite(scale(duration.toMillis()))) throw new Failure("This gives no finite duration.");
  return normalised(duration.mapUnits(scale));
}

function times(value: Value, factor: Value): Value | undefined {
  if (typeof factor !== "number") return undefined;
  if (typeof value === "number") return value * factor;
  if (is("duration", value)) return scaled(value, (amount) => amount * factor);
  if (typeof value !== "string") return undefined;
  if (value === "" || !(factor > 0)) return "";
  requireSize(value.length * factor);
  return value.repeat(factor);
}

const divide: Operation<Value | undefined> = (left, right) => {
  if (typeof right !== "number") return undefined;
  if (typeof left === "number") return left / right;
  return is("duration", left) ? scaled(left, (amount) => amount / right) : undefined;
};

function arithmetic(operator: Arithmetic, operation: Operation<Value | undefined>): Operation {
  return (left, right, env) => {
    const result = left === null && right === null ? null : operation(left, right, env);
    if (result === undefined) {
      const advice = left === null || right === null ? " A missing field is null, and default(x, 0) fills it in." : "";
      throw new Failure(`Cannot compute ${typeOf(left)} ${operator} ${typeOf(right)}.${advice}`);
    }
    if (is("date", result) && !result.isValid) throw new Failure("This date is out of range.");
    return env.budget.admit(result);
  };
}

export const OPERATIONS: Record<Operator, Operation> = {
  "+": arithmetic("+", add),
  "-": arithmetic("-", subtract),
  "*": arithmetic("*", (left, right) => times(left, right) ?? times(right, left)),
  "/": arithmetic("/", divide),
  "%": arithmetic("%", (left, right) => (is("number", left) && is("number", right) ? left % right : undefined)),
  "=": equals,
  "!=": (left, right, env) => !equals(left, right, env),
  "<": (left, right, env) => compare(left, right, env) < 0,
  "<=": (left, right, env) => compare(left, right, env) <= 0,
  ">": (left, right, env) => compare(left, right, env) > 0,
  ">=": (left, right, env) => compare(left, right, env) >= 0,
  "&": (left, right) => isTruthy(left) && isTruthy(right),
  "|": (left, right) => isTruthy(left) || isTruthy(right),
};
