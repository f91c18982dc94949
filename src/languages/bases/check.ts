// Finds what does not parse in a base, whether or not a view uses it. Nothing is run.
import { VoriError } from "../../common/errors.ts";
import type { Inquiry } from "../../select/inquiry.ts";
import type { BaseDefinition, Filter } from "./base-file.ts";
import { Interpreter, naming } from "./interpreter.ts";

/** To hint at a missing property, it would have to read every note. */
class QuietInterpreter extends Interpreter {
  override usesProperty(): void {}
}

const expressionsIn = (filter: Filter | undefined): string[] =>
  filter === undefined ? [] : typeof filter === "string" ? [filter] : filter.parts.flatMap(expressionsIn);

/** A formula's fault is given once, however many others use it. */
export function faultsOf(inquiry: Inquiry, base: BaseDefinition): VoriError[] {
  const faults = new Map<string, VoriError>();
  const attempt = (origin: string, compile: (interpreter: Interpreter) => unknown): void => {
    try {
      naming(origin, () => compile(new QuietInterpreter(inquiry, undefined, base.formulas)));
    } catch (error) {
      if (!(error instanceof VoriError)) throw error;
      faults.set(error.message, error);
    }
  };
  for (const name of base.formulas.keys()) attempt(`formula ${name}`, (interpreter) => interpreter.formula(name));
  for (const source of [base, ...base.views].flatMap(({ filter }) => expressionsIn(filter)))
    attempt("filter", (interpreter) => interpreter.condition(source));
  for (const [name, source] of base.summaries) attempt(`summary ${name}`, (interpreter) => interpreter.summary(source));
  return [...faults.values()];
}
