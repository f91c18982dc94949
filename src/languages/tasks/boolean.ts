/** Parses Boolean filters such as `(due today) OR NOT (has tags)`: delimited filters joined by uppercase operators. */

import type { PostfixExpression } from "boon-js";
import { escapeRegExp } from "../../common/text.ts";
import type { RowSet } from "../batch/row-set.ts";
import { InstructionError } from "./errors.ts";
import { explained, type Filter, type FilterReader, indented, type ParseContext } from "./filter.ts";
import { simpleFilter } from "./filters.ts";
import { notUnderstood } from "./nearest.ts";

const CLOSERS = new Map([
  ["(", ")"],
  ["[", "]"],
  ["{", "}"],
  ['"', '"'],
]);

/**
 * Replaces each operand with its index and each delimiter with a parenthesis, so that `[done] OR [has tags]` becomes
 * `(0) OR (1)`. Delimiters count only next to an operator or at either end of the line, so an operand may itself
 * contain delimiters and operator words.
 */
function numberOperands(line: string, opener: string, closer: string): { skeleton: string; operands: string[] } {
  const [open, close] = [escapeRegExp(opener), escapeRegExp(closer)];
  const opening = String.raw`(?:(?:NOT\s*)?${open}\s*)+`;
  const closing = String.raw`(?:\s*${close})+`;
  const joint = new RegExp(String.raw`(^${opening}|${closing}\s*(?:AND|OR|XOR)\s*${opening}|${closing}$)`);
  const operands: string[] = [];
  const parts = line.split(joint).map((part, index) => {
    if (index % 2 === 0) return part && String(operands.push(part) - 1);
    const [, closers = "", rest = ""] = /^([^A-Z]*)(.*)/s.exec(part) ?? [];
    return index === 1 ? part.replaceAll(opener, "(") : closers.replaceAll(closer, ")") + rest.replaceAll(opener, "(");
  });
  return { skeleton: parts.join("").replace(/AND|XOR|OR|NOT/g, " $& "), operands };
}

const isBalanced = (skeleton: string): boolean => skeleton.split("(").length === skeleton.split(")").length;

function postfix(skeleton: string): PostfixExpression {
  if (!isBalanced(skeleton))
    throw new InstructionError(
      "Its delimiters do not pair up. If a filter ends in one, put the filters in another kind.",
    );
  if (/XOR\s+NOT/.test(skeleton))
    throw new InstructionError("The Tasks plugin has no XOR NOT. Write (a) XOR (NOT (b)).");
  const { parse }: typeof import("boon-js") = require("boon-js");
  try {
    return parse(skeleton);
  } catch {
    throw new InstructionError("Each filter needs its own delimiters, with AND, OR or XOR between them.");
  }
}

type Combination = Filter & { operator?: string };

interface Operator {
  title: string;
  apply(a: boolean, b: boolean): boolean;
  combine(a: RowSet, b: RowSet): RowSet;
}

const OPERATORS = new Map<string, Operator>([
  ["AND", { title: "AND (all of):", apply: (a, b) => a && b, combine: (a, b) => a.and(b) }],
  ["OR", { title: "OR (at least one of):", apply: (a, b) => a || b, combine: (a, b) => a.or(b) }],
  ["XOR", { title: "XOR (exactly one of):", apply: (a, b) => a !== b, combine: (a, b) => a.or(b).and(a.and(b).not()) }],
]);

const negated = ({ passes, narrow, meaning }: Filter): Filter => ({
  passes: (task, filterContext) => !passes(task, filterContext),
  narrow: (prefilter) => narrow?.(prefilter)?.not(),
  meaning: ["NOT:", ...indented(meaning)],
});

function combined(operator: string, left: Combination, right: Combination): Combination | undefined {
  const known = OPERATORS.get(operator);
  // Flatten repeated operators, so that `explain` shows `a OR b OR c` as one list.
  const items = (side: Combination): string[] =>
    side.operator === operator && operator !== "XOR" ? side.meaning.slice(1) : indented(side.meaning);
  return (
    known && {
      operator,
      passes: (task, filterContext) => known.apply(left.passes(task, filterContext), right.passes(task, filterContext)),
      narrow(prefilter) {
        const [a, b] = [left.narrow?.(prefilter), right.narrow?.(prefilter)];
        return a && b && known.combine(a, b);
      },
      meaning: [known.title, ...items(left), ...items(right)],
    }
  );
}

function operandFilter(operand: string, parseContext: ParseContext): Filter {
  const filter = simpleFilter(operand, parseContext);
  if (filter) return { ...filter, meaning: explained(operand, filter.meaning) };
  if (/[)\]}"]\s*(?:and|x?or)\b/i.test(operand))
    throw new InstructionError("Write AND, OR, XOR and NOT in capitals, and use one kind of delimiter on a line.");
  throw notUnderstood(operand);
}

export const booleanFilter: FilterReader = (instruction, parseContext) => {
  const opener = instruction.replace(/^NOT\s*/, "").charAt(0);
  const closer = CLOSERS.get(opener);
  if (!closer) return undefined;
  if (!instruction.endsWith(closer))
    throw new InstructionError(
      `It begins with ${opener} but does not end with ${closer}. Use one kind of delimiter on a line.`,
    );
  const { skeleton, operands } = numberOperands(instruction, opener, closer);
  // If there is only one operand, warnings quote the whole instruction. In `(due today) or (done today)` the lowercase
  // `or` is not an operator, and quoting the operand alone would show unbalanced parentheses.
  const warn: ParseContext["warn"] = (operand, readAs) =>
    parseContext.warn(operands.length > 1 ? operand : instruction, readAs);
  const stack: Combination[] = [];
  for (const { name, value = "" } of postfix(skeleton)) {
    if (name === "IDENTIFIER") {
      stack.push(operandFilter(operands[Number(value)] ?? "", { ...parseContext, warn }));
      continue;
    }
    const right = stack.pop();
    const left = value === "NOT" ? undefined : stack.pop();
    const result = right && (left ? combined(value, left, right) : negated(right));
    if (result) stack.push(result);
  }
  return stack.pop();
};
