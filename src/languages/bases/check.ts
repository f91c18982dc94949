// Finds syntax errors in a base's formulas, filters and summaries, including unused ones, without evaluating them.
import { VoriError } from "../../common/errors.ts";
import type { QueryContext } from "../../core/select/query-context.ts";
import { type Filter, parseBase } from "./base-file.ts";
import { Interpreter, withOrigin } from "./interpreter.ts";

/** An interpreter that skips the hint about missing properties, because that hint requires reading every note. */
class QuietInterpreter extends Interpreter {
  override usesProperty(): void {}
}

const expressionsIn = (filter: Filter | undefined): string[] =>
  filter === undefined ? [] : typeof filter === "string" ? [filter] : filter.parts.flatMap(expressionsIn);

/**
 * Returns the errors in a base. `path` and `line` say where its YAML starts, for the messages. An error in a formula is
 * reported once, even if other formulas use that formula.
 */
export function findBaseErrors(context: QueryContext, yaml: string, path: string, line: number): VoriError[] {
  const errors = new Map<string, VoriError>();
  function attempt<Result>(origin: string, work: () => Result): Result | undefined {
    try {
      return withOrigin(origin, work);
    } catch (error) {
      if (!(error instanceof VoriError)) throw error;
      errors.set(error.message, error);
      return undefined;
    }
  }
  const base = attempt("base", () => parseBase(yaml, path, line));
  if (base) {
    const interpreter = (): Interpreter => new QuietInterpreter(context, undefined, base.formulas);
    const filters = [base, ...base.views].flatMap(({ filter }) => expressionsIn(filter));
    for (const name of base.formulas.keys()) attempt(`formula ${name}`, () => interpreter().formula(name));
    for (const source of filters) attempt("filter", () => interpreter().condition(source));
    for (const [name, source] of base.summaries) attempt(`summary ${name}`, () => interpreter().summary(source));
  }
  return [...errors.values()];
}
