import { satisfiesOrder } from "../../core/select/property-filter.ts";
import { equals, numberOf, order } from "./compare.ts";
import { DateValue, Duration } from "./time.ts";
import { EvaluationError, isTruthy, toText, typeOf, type Value } from "./values.ts";

function durationOf(value: Value): Duration | undefined {
  if (typeof value === "number") return Duration.of(value);
  return typeof value === "string" ? Duration.parse(value) : value instanceof Duration ? value : undefined;
}

/** Applies an arithmetic operator to dates and durations. Returns undefined for unsupported operands. */
function onTimes(operator: string, left: Value, right: Value): Value | undefined {
  if (left instanceof DateValue && right instanceof DateValue)
    return operator === "-" ? Duration.of(left.time - right.time) : undefined;
  if (left instanceof Duration && right instanceof DateValue) return operator === "+" ? right.plus(left) : undefined;
  if (!(left instanceof DateValue || left instanceof Duration)) return undefined;
  if (operator === "+" || operator === "-") {
    const duration = durationOf(right);
    return duration && left.plus(operator === "+" ? duration : duration.times(-1));
  }
  if (!(left instanceof Duration) || typeof right !== "number" || operator === "%") return undefined;
  return left.times(operator === "*" ? right : 1 / right);
}

function arithmetic(operator: string, left: Value, right: Value): Value {
  if (left === null || right === null) return null;
  const time = onTimes(operator, left, right);
  if (time !== undefined) return time;
  if (operator === "+" && (typeof left === "string" || typeof right === "string")) return toText(left) + toText(right);
  if (operator === "+" && Array.isArray(left) && Array.isArray(right)) return [...left, ...right];
  const [a, b] = [left, right].map((value) => (value instanceof DateValue ? undefined : numberOf(value)));
  if (a === undefined || b === undefined)
    throw new EvaluationError(`cannot compute ${typeOf(left)} ${operator} ${typeOf(right)}`);
  if (operator === "+") return a + b;
  if (operator === "-") return a - b;
  if (operator === "*") return a * b;
  return operator === "/" ? a / b : a % b;
}

/** Returns the function for a binary operator. `&&` and `||` short-circuit, so the compiler handles them itself. */
export function binaryOperator(operator: string): (left: Value, right: Value) => Value {
  if (operator === "==") return equals;
  if (operator === "!=") return (left, right) => !equals(left, right);
  if (!/^[<>]/.test(operator)) return (left, right) => arithmetic(operator, left, right);
  return (left, right) => (left === null || right === null ? null : satisfiesOrder(operator, order(left, right)));
}

export function applyUnary(operator: string, value: Value): Value {
  if (value === null) return null;
  return operator === "!" ? !isTruthy(value) : arithmetic("*", value, operator === "-" ? -1 : 1);
}
