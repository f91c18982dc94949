import { VaultFile } from "../../../core/vault/file.ts";
import { numberOf } from "../compare.ts";
import type { Evaluate, Scope } from "../runtime.ts";
import { EvaluationError, LinkValue, toText, typeOf, type Value } from "../values.ts";

/** The arguments of a function call. Each argument is evaluated lazily, when the function reads it. */
export class Arguments {
  constructor(
    private readonly name: string,
    private readonly expressions: Evaluate[],
    readonly scope: Scope,
  ) {}

  get count(): number {
    return this.expressions.length;
  }

  /** Evaluates the argument at `index`, with optional extra variables. Returns null if the argument was omitted. */
  value(index: number, variables?: Record<string, Value>): Value {
    const { scope } = this;
    return (
      this.expressions[index]?.(variables ? { ...scope, variables: { ...scope.variables, ...variables } } : scope) ??
      null
    );
  }

  all(): Value[] {
    return this.expressions.map((expression) => expression(this.scope));
  }

  text(index: number): string {
    return plainText(this.value(index));
  }

  number(index: number, fallback?: number): number {
    const value = this.value(index);
    const number = value === null ? fallback : numberOf(value);
    if (number === undefined) throw this.typeError("a number", value);
    return number;
  }

  /** Resolves an argument (a file, a link or link text) to a file. Returns null if the link is unresolved. */
  file(index: number): VaultFile | null {
    const target = this.target(index);
    return target instanceof LinkValue ? target.file : target;
  }

  target(index: number, source = this.scope.file): VaultFile | LinkValue | null {
    const value = this.value(index);
    if (value === null || value instanceof VaultFile || value instanceof LinkValue) return value;
    return this.scope.runtime.link(toText(value), source);
  }

  typeError(expected: string, value: Value): EvaluationError {
    return new EvaluationError(
      `${this.name}() takes ${expected}, not ${typeof value === "string" ? JSON.stringify(value.slice(0, 40)) : typeOf(value)}`,
    );
  }
}

/** Converts a value to text for string functions. A link becomes its address, without the brackets. */
export const plainText = (value: Value): string => (value instanceof LinkValue ? value.address : toText(value));

export interface Builtin<Receiver> {
  /** The minimum and maximum number of arguments. */
  arity: [number, number];
  /** The variables that are in scope in the first argument, such as `value` and `index` for `map()`. */
  binds?: string[];
  run(receiver: Receiver, args: Arguments): Value;
}

export type Builtins<Receiver> = Record<string, Builtin<Receiver>>;

export function builtin<Receiver>(minArgs: number, maxArgs: number, run: Builtin<Receiver>["run"]): Builtin<Receiver> {
  return { arity: [minArgs, maxArgs], run };
}

export type Fields<Receiver> = Record<string, (receiver: Receiver, scope: Scope) => Value>;
