import type { FileLink } from "../link.ts";

export type Arithmetic = "+" | "-" | "*" | "/" | "%";
export type Operator = Arithmetic | "=" | "!=" | "<" | "<=" | ">" | ">=" | "&" | "|";

/** A syntax tree node. `at` is the offset in the query that error messages point to. */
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

/** An expression and its name, which is the `AS` alias or else the expression's source text. */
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
  /** The expressions before FROM. A `value` query consists of a single one. */
  columns: Named[];
  from: FromSource | undefined;
  clauses: Clause[];
  /** Every function called by name, with its offset in the query. */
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

/**
 * True if the expression reads no field of the row, like `this.file.day - dur(1 week)`. Function names are not fields.
 */
export function isSameForAllRows(expression: Expression): boolean {
  if (expression.kind === "field") return expression.name === "this";
  const isNamedCall = expression.kind === "call" && expression.callee.kind === "field";
  return expression.kind !== "lambda" && (isNamedCall ? expression.args : partsOf(expression)).every(isSameForAllRows);
}
