import type { FileLink } from "../link.ts";

export type Arithmetic = "+" | "-" | "*" | "/" | "%";
export type Operator = Arithmetic | "=" | "!=" | "<" | "<=" | ">" | ">=" | "&" | "|";

/** `at` is the place in the query's text at which a failure is shown. */
export type Expression =
  | { kind: "constant"; value: null | boolean | number | string | FileLink }
  | { kind: "date" | "duration"; text: string }
  | { kind: "field"; name: string }
  | { kind: "list"; items: Expression[] }
  | { kind: "object"; entries: [string, Expression][] }
  | { kind: "lambda"; parameters: string[]; body: Expression }
  | { kind: "not"; operand: Expression }
  | { kind: "index"; subject: Expression; key: Expression; at: number }
  | { kind: "call"; callee: Expression; args: Expression[]; at: number }
  | { kind: "chain"; first: Expression; steps: { operator: Operator; operand: Expression; at: number }[] };

/** An expression with the name after its `AS`, or else its own text. */
export interface Named {
  name: string;
  expression: Expression;
}

export type FromSource =
  | { kind: "folder" | "tag" | "csv" | "incoming" | "outgoing"; name: string }
  | { kind: "not"; operand: FromSource }
  | { kind: "chain"; first: FromSource; steps: { operator: "&" | "|"; operand: FromSource }[] };

export type Clause =
  | { kind: "WHERE" | "LIMIT"; expression: Expression }
  | { kind: "SORT"; keys: { expression: Expression; descending: boolean }[] }
  | ({ kind: "GROUP BY" | "FLATTEN" } & Named);

export interface Query {
  text: string;
  type: "table" | "list" | "task" | "calendar" | "value";
  showsId: boolean;
  /** What stands before FROM. A query of the type `value` has only this. */
  columns: Named[];
  from: FromSource | undefined;
  clauses: Clause[];
  /** The functions that it calls by name. */
  calls: { name: string; at: number }[];
}

export function partsOf(expression: Expression): Expression[] {
  switch (expression.kind) {
    case "list":
      return expression.items;
    case "object":
      return expression.entries.map(([, value]) => value);
    case "lambda":
      return [expression.body];
    case "not":
      return [expression.operand];
    case "index":
      return [expression.subject, expression.key];
    case "call":
      return [expression.callee, ...expression.args];
    case "chain":
      return [expression.first, ...expression.steps.map(({ operand }) => operand)];
    default:
      return [];
  }
}

/** Whether it reads no field of the row, as `this.file.day - dur(1 week)`. A function's name is no field. */
export function isSameForAllRows(expression: Expression): boolean {
  if (expression.kind === "field") return expression.name === "this";
  const isNamedCall = expression.kind === "call" && expression.callee.kind === "field";
  return expression.kind !== "lambda" && (isNamedCall ? expression.args : partsOf(expression)).every(isSameForAllRows);
}
