// Finds what does not parse in a base, whether or not a view uses it. Nothing is run.
import { VoriError } from "../../common/errors.ts";
import type { QueryContext } from "../../core/select/query-context.ts";
import { type Filter, parseBase } from "./base-file.ts";
import { Interpreter, naming } from "./interpreter.ts";

/** To hint at a missing property, it would have to read every note. */
class QuietInterpreter extends Interpreter {
  override usesProperty(): void {}
}

const expressionsIn = (filter: Filter | undefined): string[] =>
  filter === undefined ? [] : typeof filter === "string" ? [filter] : filter.parts.flatMap(expressionsIn);

/** `path` and `line` say where the YAML stands. A formula's fault is given once, however many others use it. */
export function faultsOfBase(context: QueryContext, yaml: string, path: string, line: number): VoriError[] {
  const faults = new Map<string, VoriError>();
  function attempt<Result>(origin: string, work: () => Result): Result | undefined {
    try {
      return naming(origin, work);
    } catch (error) {
      if (!(error instanceof VoriError)) throw error;
      faults.set(error.message, error);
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
  return [...faults.values()];
}
