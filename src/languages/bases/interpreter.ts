// The entry point for Obsidian's Bases language. `base-file.ts` parses a base's YAML, and `view.ts` filters, sorts and
// groups the files of one view. `lexer.ts`, `parser.ts` and `compile.ts` turn each expression into a function of a
// file, which reads values through `runtime.ts` and calls the built-ins in `functions/`.
import { cached } from "../../common/collections.ts";
import { QueryError, tryOrUndefined, usageError } from "../../common/errors.ts";
import { MAX_NESTING } from "../../common/limits.ts";
import { formatOption, formatQuestion } from "../../common/option-names.ts";
import { didYouMean } from "../../common/suggest.ts";
import type { QueryContext } from "../../core/select/query-context.ts";
import type { VaultFile } from "../../core/vault/file.ts";
import { batchStore } from "../batch/store.ts";
import { RegexTooComplexError } from "../limits/patterns.ts";
import { type CompileContext, compileExpression } from "./compile.ts";
import { type Evaluate, Runtime, type Scope } from "./runtime.ts";
import { EvaluationError, isTruthy, type Value } from "./values.ts";

export type FileExpression = (file: VaultFile) => Value;

const NO_VARIABLES = {};
const propertyHints = batchStore<string>();

/** Runs `compile`, and labels any syntax error with the expression's origin, such as "formula total". */
export function withOrigin<Result>(origin: string, compile: () => Result): Result {
  try {
    return compile();
  } catch (error) {
    if (!(error instanceof QueryError) || error.origin) throw error;
    throw new QueryError(error.source, error.offset, error.reason, origin);
  }
}

/** Compiles and evaluates the expressions of one query, and caches the formulas that they share. */
export class Interpreter implements CompileContext {
  readonly runtime: Runtime;
  readsThis = false;
  private failures = 0;
  private readonly compiled = new Map<string, Evaluate>();
  /** The stack of formulas being compiled, used to detect circular references. */
  private readonly formulaStack: string[] = [];

  constructor(
    private readonly context: QueryContext,
    thisFile?: VaultFile,
    private readonly formulas = new Map<string, string>(),
  ) {
    this.runtime = new Runtime(context, thisFile);
  }

  expression(source: string): FileExpression {
    return this.forFiles(compileExpression(source, this));
  }

  condition(source: string): (file: VaultFile) => boolean {
    const expression = this.expression(source);
    return (file) => isTruthy(expression(file));
  }

  forFiles(evaluate: Evaluate): FileExpression {
    return (file) => this.start(evaluate, { runtime: this.runtime, file, variables: NO_VARIABLES });
  }

  /** Evaluates an expression for one file. Returns undefined if any part of it fails or exceeds a limit. */
  tryEvaluate(evaluate: Evaluate, file: VaultFile | undefined): Value | undefined {
    const { runtime, failures } = this;
    const value = tryOrUndefined(() => this.start(evaluate, { runtime, file, variables: NO_VARIABLES }));
    return this.failures === failures ? value : undefined;
  }

  summary(source: string): (values: Value[]) => Value {
    const evaluate = compileExpression(source, this, ["values"]);
    return (values) => this.start(evaluate, { runtime: this.runtime, file: undefined, variables: { values } });
  }

  formula(name: string): Evaluate {
    return cached(this.compiled, name, () => {
      const source = this.formulas.get(name);
      if (source === undefined)
        this.context.notices.hint(`There is no formula "${name}".${didYouMean(name, this.formulas.keys())}`);
      if (!source?.trim()) return () => null;
      if (this.formulaStack.includes(name))
        throw usageError(
          `Formulas are circular: ${[...this.formulaStack.slice(this.formulaStack.indexOf(name)), name].join(" → ")}.`,
        );
      if (this.formulaStack.push(name) > MAX_NESTING)
        throw usageError(`Formulas refer to each other deeper than the limit of ${MAX_NESTING} levels.`);
      const evaluate = withOrigin(`formula ${name}`, () => compileExpression(source, this));
      this.formulaStack.pop();
      const values = new Map<VaultFile | undefined, Value>();
      return (scope) => cached(values, scope.file, () => this.runtime.budget.keep(this.guarded(evaluate, scope)));
    });
  }

  usesProperty(key: string): void {
    const { context } = this;
    const hint = (): string => context.missingProperty(key) ?? "";
    context.notices.hint(propertyHints(context, context.vault, key, hint) ?? hint());
  }

  usesThis(): void {
    this.readsThis = true;
    if (!this.runtime.thisFile)
      this.context.notices.hint(
        `"this" is null here; ${formatQuestion("base")} gives it a meaning with ${formatOption("this")}.`,
      );
  }

  private start(evaluate: Evaluate, scope: Scope): Value {
    this.runtime.budget.reset();
    return this.runtime.budget.keep(this.guarded(evaluate, scope));
  }

  private guarded(evaluate: Evaluate, scope: Scope): Value {
    try {
      return evaluate(scope);
    } catch (error) {
      // JavaScript built-ins throw a RangeError for bad arguments, as in `toFixed(-1)`.
      if (!(error instanceof EvaluationError || error instanceof RangeError || error instanceof RegexTooComplexError))
        throw error;
      this.failures++;
      this.context.notices.countFailure(scope.file?.path ?? "a summary", error.message);
      return null;
    }
  }
}
