import { syntaxError, type VoriError } from "../../common/errors.ts";
import { getOwn } from "../../common/json.ts";
import { didYouMean } from "../../common/suggest.ts";
import { countOf } from "../../common/text.ts";
import { Arguments } from "./functions/definition.ts";
import { FILE_FIELDS } from "./functions/file.ts";
import { GLOBAL_FUNCTIONS } from "./functions/global.ts";
import { METHOD_NAMES, type Method, memberOf, methodNamed } from "./functions/members.ts";
import { applyUnary, binaryOperator } from "./operators.ts";
import { type Expression, isSameForAllFiles, parseExpression } from "./parser.ts";
import type { Evaluate, Scope } from "./runtime.ts";
import { isTruthy, type Value } from "./values.ts";

type Of<Type> = Extract<Expression, { type: Type }>;

/** The compiler's callbacks, which resolve formulas and record the use of properties and `this`. */
export interface CompileContext {
  formula(name: string): Evaluate;
  usesProperty(key: string): void;
  usesThis(): void;
}

function once(evaluate: Evaluate): Evaluate {
  let value: Value | undefined;
  return (scope) => {
    value ??= evaluate(scope);
    return value;
  };
}

/** Turns a syntax tree into closures, checking names and argument counts on the way. */
class Compiler {
  constructor(
    private readonly source: string,
    private readonly context: CompileContext,
  ) {}

  compile(node: Expression, bound: string[]): Evaluate {
    switch (node.type) {
      case "literal":
        return () => node.value;
      case "name":
        return this.name(node, bound);
      case "list": {
        const items = node.items.map((item) => this.compile(item, bound));
        return (scope) => scope.runtime.budget.admit(items.map((item) => item(scope)));
      }
      case "object": {
        const entries = node.entries.map(([key, value]): [string, Evaluate] => [key, this.compile(value, bound)]);
        return (scope) => scope.runtime.budget.admit(new Map(entries.map(([key, value]) => [key, value(scope)])));
      }
      case "unary": {
        const operand = this.compile(node.operand, bound);
        return (scope) => applyUnary(node.operator, operand(scope));
      }
      case "member":
        return this.member(node, bound);
      default: {
        const evaluate = node.type === "chain" ? this.chain(node, bound) : this.call(node, bound);
        return isSameForAllFiles(node) ? once(evaluate) : evaluate;
      }
    }
  }

  private name({ name, at }: Of<"name">, bound: string[]): Evaluate {
    if (bound.includes(name)) return ({ variables }) => variables[name] ?? null;
    if (name === "file") return ({ file }) => file ?? null;
    if (name === "note") return ({ runtime, file }) => runtime.properties(file);
    if (name === "formula") throw syntaxError(this.source, at, "expected formula.name");
    if (name !== "this") return this.property(name);
    this.context.usesThis();
    return ({ runtime }) => runtime.thisFile ?? null;
  }

  private property(key: string): Evaluate {
    this.context.usesProperty(key);
    return ({ runtime, file }) => runtime.property(file, key);
  }

  private member(node: Of<"member">, bound: string[]): Evaluate {
    const name = node.key.type === "literal" && typeof node.key.value === "string" ? node.key.value : undefined;
    const root = node.object.type === "name" ? node.object.name : undefined;
    if (name !== undefined && root === "note") return this.property(name);
    if (name !== undefined && root === "formula") return this.context.formula(name);
    if (name !== undefined && root === "file" && !Object.hasOwn(FILE_FIELDS, name))
      throw this.unknown("file field", name, Object.keys(FILE_FIELDS), node.at);
    const object = this.compile(node.object, bound);
    if (name !== undefined && root === "this" && name !== "file") {
      // On `this`, properties take precedence over file fields: `this.name` is the note's `name` property if it has
      // one.
      return (scope) => {
        const { runtime } = scope;
        if (name === "note") return runtime.properties(runtime.thisFile);
        return runtime.property(runtime.thisFile, name) ?? memberOf(object(scope), name, scope);
      };
    }
    const key = this.compile(node.key, bound);
    return (scope) => memberOf(object(scope), key(scope), scope);
  }

  private chain({ first, rest }: Of<"chain">, bound: string[]): Evaluate {
    const start = this.compile(first, bound);
    const steps = rest.map(({ operator, operand }) => ({
      apply: binaryOperator(operator),
      operand: this.compile(operand, bound),
    }));
    const operands = [start, ...steps.map(({ operand }) => operand)];
    if (rest[0]?.operator === "&&") return (scope) => operands.every((operand) => isTruthy(operand(scope)));
    if (rest[0]?.operator === "||") return (scope) => operands.some((operand) => isTruthy(operand(scope)));
    return (scope) =>
      steps.reduce((left, { apply, operand }) => scope.runtime.budget.admit(apply(left, operand(scope))), start(scope));
  }

  private call({ receiver, name, args, at }: Of<"call">, bound: string[]): Evaluate {
    const subject = receiver ? this.compile(receiver, bound) : () => null;
    const method = receiver ? methodNamed(name) : globalNamed(name);
    if (!method) throw this.unknownFunction(name, receiver !== undefined, at);
    const [minArgs, maxArgs] = method.arity;
    if (args.length < minArgs || args.length > maxArgs) {
      throw syntaxError(this.source, at, `${name}() takes ${argumentCount(minArgs, maxArgs)}`);
    }
    const compiled = args.map((argument, index) =>
      this.compile(argument, index === 0 && method.binds ? [...bound, ...method.binds] : bound),
    );
    return (scope: Scope) =>
      scope.runtime.budget.admit(method.run(subject(scope), new Arguments(name, compiled, scope)));
  }

  private unknownFunction(name: string, isMethod: boolean, at: number): VoriError {
    if (!isMethod && METHOD_NAMES.includes(name))
      return syntaxError(this.source, at, `call it on a value: x.${name}(…)`);
    if (isMethod && globalNamed(name)) return syntaxError(this.source, at, `call it by itself: ${name}(x)`);
    return this.unknown("function", name, isMethod ? METHOD_NAMES : Object.keys(GLOBAL_FUNCTIONS), at);
  }

  private unknown(kind: string, name: string, known: string[], at: number): VoriError {
    return syntaxError(this.source, at, `unknown ${kind} "${name}".${didYouMean(name, known)}`);
  }
}

function argumentCount(minArgs: number, maxArgs: number): string {
  if (maxArgs === Infinity) return `at least ${countOf(minArgs, "argument")}`;
  return minArgs === maxArgs ? countOf(minArgs, "argument") : `${minArgs} to ${maxArgs} arguments`;
}

function globalNamed(name: string): Method | undefined {
  const found = getOwn(GLOBAL_FUNCTIONS, name);
  return found && { arity: found.arity, run: (_, args) => found.run(null, args) };
}

export function compileExpression(source: string, context: CompileContext, variables: string[] = []): Evaluate {
  return new Compiler(source, context).compile(parseExpression(source), variables);
}

/**
 * Compiles part of a syntax tree. The whole expression must have compiled before, because there is no source text here
 * for error messages.
 */
export const compileTree = (node: Expression, context: CompileContext): Evaluate =>
  new Compiler("", context).compile(node, []);
