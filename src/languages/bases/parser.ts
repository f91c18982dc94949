import { syntaxError, type VoriError } from "../../common/errors.ts";
import { MAX_NESTING } from "../../common/limits.ts";
import { stringValue, type Token, tokenize } from "./lexer.ts";

/** A syntax tree node. `at` is the source offset that error messages point to. */
export type Expression = { at: number } & (
  | { type: "literal"; value: null | boolean | number | string | RegExp }
  | { type: "name"; name: string }
  | { type: "list"; items: Expression[] }
  | { type: "object"; entries: [string, Expression][] }
  | { type: "unary"; operator: string; operand: Expression }
  /** Left-associative operators of equal precedence. Stored flat, so that a long `a || b || …` does not nest deeply. */
  | { type: "chain"; first: Expression; rest: { operator: string; operand: Expression }[] }
  | { type: "member"; object: Expression; key: Expression }
  | { type: "call"; receiver: Expression | undefined; name: string; args: Expression[] }
);

export function partsOf(node: Expression): Expression[] {
  switch (node.type) {
    case "list":
      return node.items;
    case "object":
      return node.entries.map(([, value]) => value);
    case "unary":
      return [node.operand];
    case "chain":
      return [node.first, ...node.rest.map(({ operand }) => operand)];
    case "member":
      return [node.object, node.key];
    case "call":
      return node.receiver ? [node.receiver, ...node.args] : node.args;
    default:
      return [];
  }
}

/**
 * True if the expression has the same value for every file, like `now() - "1w"` or `this.due`. That excludes `link()`
 * and `file()`, because they resolve names relative to the current row's file.
 */
export function isSameForAllFiles(node: Expression): boolean {
  if (node.type === "name") return node.name === "this";
  if (node.type === "call" && !node.receiver && ["link", "file", "random"].includes(node.name)) return false;
  return partsOf(node).every(isSameForAllFiles);
}

const PRECEDENCE = [["||"], ["&&"], ["==", "!="], ["<", "<=", ">", ">="], ["+", "-"], ["*", "/", "%"]];
const KEYWORDS = new Map([
  ["null", null],
  ["true", true],
  ["false", false],
]);
const WORDS_FOR_OPERATORS = new Map([
  ["and", "&&"],
  ["or", "||"],
  ["is", "=="],
]);

class Parser {
  private readonly tokens: Token[];
  private position = 0;
  private depth = 0;

  constructor(private readonly source: string) {
    this.tokens = tokenize(source);
  }

  whole(): Expression {
    const expression = this.binary(0);
    if (this.next.kind !== "end") throw this.expected("an operator");
    return expression;
  }

  private get next(): Token {
    return this.tokens[this.position] ?? { kind: "end", text: "", at: this.source.length };
  }

  private take(...symbols: string[]): Token | undefined {
    const token = this.next;
    if (token.kind !== "symbol" || !symbols.includes(token.text)) return undefined;
    this.position++;
    return token;
  }

  private require(symbol: string): void {
    if (!this.take(symbol)) throw this.expected(`"${symbol}"`);
  }

  private expected(what: string): VoriError {
    const operator = WORDS_FOR_OPERATORS.get(this.next.text.toLowerCase());
    return syntaxError(
      this.source,
      this.next.at,
      operator ? `write "${operator}" for "${this.next.text}"` : `expected ${what}`,
    );
  }

  private deepen(): void {
    if (this.depth++ > MAX_NESTING)
      throw syntaxError(this.source, this.next.at, `nested deeper than the limit of ${MAX_NESTING} levels`);
  }

  private binary(level: number): Expression {
    const operators = PRECEDENCE[level];
    if (!operators) return this.unary();
    const first = this.binary(level + 1);
    const rest: { operator: string; operand: Expression }[] = [];
    for (let token = this.take(...operators); token; token = this.take(...operators))
      rest.push({ operator: token.text, operand: this.binary(level + 1) });
    return rest.length === 0 ? first : { type: "chain", first, rest, at: first.at };
  }

  private unary(): Expression {
    const { depth } = this;
    this.deepen();
    const token = this.take("!", "-", "+");
    const expression: Expression = token
      ? { type: "unary", operator: token.text, operand: this.unary(), at: token.at }
      : this.postfix();
    this.depth = depth;
    return expression;
  }

  private postfix(): Expression {
    let object = this.primary();
    for (let token = this.take(".", "["); token; token = this.take(".", "[")) {
      this.deepen();
      if (token.text === "[") {
        object = { type: "member", object, key: this.binary(0), at: token.at };
        this.require("]");
        continue;
      }
      const { kind, text: name, at } = this.next;
      if (kind !== "name") throw this.expected("a field or function");
      this.position++;
      object = this.take("(")
        ? { type: "call", receiver: object, name, args: this.until(")", () => this.binary(0)), at }
        : { type: "member", object, key: { type: "literal", value: name, at }, at };
    }
    return object;
  }

  private primary(): Expression {
    const token = this.next;
    const { kind, text, at } = token;
    if (this.take("[")) return { type: "list", items: this.until("]", () => this.binary(0)), at };
    if (this.take("{")) return { type: "object", entries: this.until("}", () => this.entry()), at };
    if (this.take("(")) {
      const inner = this.binary(0);
      this.require(")");
      return inner;
    }
    if (kind === "symbol" || kind === "end") throw this.expected("a value");
    this.position++;
    if (kind === "number") return { type: "literal", value: Number(text), at };
    if (kind === "string") return { type: "literal", value: stringValue(token), at };
    if (kind === "regexp") return { type: "literal", value: this.regexp(token), at };
    const keyword = KEYWORDS.get(text);
    if (keyword !== undefined) return { type: "literal", value: keyword, at };
    if (this.take("("))
      return { type: "call", receiver: undefined, name: text, args: this.until(")", () => this.binary(0)), at };
    return { type: "name", name: text, at };
  }

  private entry(): [string, Expression] {
    const token = this.next;
    if (token.kind !== "string" && token.kind !== "name") throw this.expected("a key");
    this.position++;
    this.require(":");
    return [token.kind === "string" ? stringValue(token) : token.text, this.binary(0)];
  }

  private until<Item>(closer: string, read: () => Item): Item[] {
    const items: Item[] = [];
    while (!this.take(closer)) {
      if (items.length > 0 && !this.take(",")) throw this.expected(`"," or "${closer}"`);
      items.push(read());
    }
    return items;
  }

  private regexp({ text, at }: Token): RegExp {
    const close = text.lastIndexOf("/");
    try {
      return new RegExp(text.slice(1, close), text.slice(close + 1));
    } catch {
      throw syntaxError(this.source, at, "not a valid regular expression");
    }
  }
}

export const parseExpression = (source: string): Expression => new Parser(source).whole();
