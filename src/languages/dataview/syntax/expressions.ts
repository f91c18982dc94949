// Parses an expression into the syntax tree defined in `tree.ts`. `literals.ts` has the patterns for literal values,
// and `mistakes.ts` has the messages for common syntax errors.
import { EMOJI, unicodePattern } from "../../../common/patterns.ts";
import { isAscii } from "../../../common/text.ts";
import { Cursor } from "../../cursor.ts";
import { BOOLEAN, DATE, DURATION, NAMED_DATE, NUMBER, readLink, readString } from "./literals.ts";
import { whyNoValue } from "./mistakes.ts";
import type { Expression, Operator, Query } from "./tree.ts";

const ASCII_NAME = /[a-z][\w-]*/iy;
const anyName = unicodePattern(`(?:\\p{L}|${EMOJI})(?:${EMOJI}|[\\p{L}\\w-])*`, "y");
/** Reserved words. SORT is not reserved, so a field can be named `sort`. */
const KEYWORD = /^(?:from|where|limit|group|flatten)$/i;
const DATE_CALL = new RegExp(`date\\(\\s*(${NAMED_DATE.source}|${DATE.source})\\s*\\)`, "y");
const DURATION_CALL = new RegExp(`dur\\(\\s*(${DURATION.source})\\s*\\)`, "y");
const LAMBDA_AHEAD = /\([^()"[\]]*\)\s*=>/y;

/** Matches AND or OR, even with no space after it. Skips the "or" in ORDER BY, which has its own error message. */
export const LOGICAL = /\s*(?!order\s+by\b)(and|or|&|\|)\s*/iy;
/** Operator patterns, from lowest to highest precedence. `//` starts a comment, so it is not division. */
const LEVELS = [LOGICAL, /\s*([<>!]=|[<>=])\s*/y, /\s*([+-])\s*/y, /\s*([*%]|\/(?!\/))\s*/y];
const OPERATORS: Operator[] = ["+", "-", "*", "/", "%", "=", "!=", "<", "<=", ">", ">="];

export const logicalOperator = (written: string): "&" | "|" => (/^(?:and|&)$/i.test(written) ? "&" : "|");

export class ExpressionParser extends Cursor {
  readonly calls: Query["calls"] = [];
  private readonly namePattern = isAscii(this.text) ? ASCII_NAME : anyName();

  expression(): Expression {
    return this.nested(() => this.chain(0));
  }

  name(): string | undefined {
    return this.match(this.namePattern)?.[0];
  }

  /** True if the next word starts a clause, and so cannot start an expression. */
  get isAtKeyword(): boolean {
    return KEYWORD.test(this.peek(this.namePattern)?.[0] ?? "");
  }

  string(): string | undefined {
    const text = readString(this);
    if (text === undefined && this.text[this.at] === '"') throw this.error("This text has no closing quote.");
    return text;
  }

  private chain(level: number): Expression {
    const pattern = LEVELS[level];
    if (!pattern) return this.postfixes(this.atom());
    const first = this.chain(level + 1);
    const steps = [];
    for (let found = this.match(pattern); found; found = this.match(pattern)) {
      const [whole, written = ""] = found;
      const operator = OPERATORS.find((each) => each === written) ?? logicalOperator(written);
      steps.push({ operator, at: found.index + whole.indexOf(written), operand: this.chain(level + 1) });
    }
    return steps.length > 0 ? { kind: "chain", first, steps } : first;
  }

  private postfixes(subject: Expression): Expression {
    const longer = this.postfix(subject);
    return longer ? this.nested(() => this.postfixes(longer)) : subject;
  }

  private postfix(subject: Expression): Expression | undefined {
    const { at } = this;
    if (this.take(".")) {
      const name = this.name();
      if (name === undefined) throw this.error('Expected a name. Other keys go in brackets: x["_key"], x[0].');
      return { kind: "index", subject, key: { kind: "constant", value: name }, at };
    }
    if (this.take("[")) return { kind: "index", subject, key: this.enclosed("]"), at };
    if (!this.take("(")) return undefined;
    const start = subject.kind === "field" ? at - subject.name.length : at;
    if (subject.kind === "field") this.calls.push({ name: subject.name, at: start });
    return { kind: "call", callee: subject, args: this.separated(")", () => this.expression()), at: start };
  }

  private atom(): Expression {
    const link = readLink(this);
    if (link) return { kind: "constant", value: link };
    if (this.take("!")) return { kind: "not", operand: this.nested(() => this.postfixes(this.atom())) };
    if (this.take("[")) return { kind: "list", items: this.separated("]", () => this.expression()) };
    if (this.take("{")) return { kind: "object", entries: this.separated("}", () => this.entry()) };
    if (this.peek(LAMBDA_AHEAD)) return this.lambda();
    if (this.take("(")) return this.enclosed(")");
    return this.literal() ?? this.field();
  }

  private literal(): Expression | undefined {
    const text = this.string();
    if (text !== undefined) return { kind: "constant", value: text };
    const number = this.match(NUMBER);
    if (number) return { kind: "constant", value: Number(number[0]) };
    const date = this.match(DATE_CALL)?.[1];
    if (date) return { kind: "date", text: date };
    const duration = this.match(DURATION_CALL)?.[1];
    if (duration) return { kind: "duration", text: duration };
    const { at } = this;
    const word = this.match(BOOLEAN)?.[0] ?? (this.take("null") ? "null" : undefined);
    if (word === undefined) return undefined;
    // Dataview reads `nullable` as `null` followed by more text, so such a name is an error. A keyword may follow
    // without a space, as in `trueand`.
    const rest = this.peek(/(?!and|or|from|where|sort|limit|group|flatten|asc|desc)[a-z_\d][\w-]*/iy)?.[0];
    if (rest) throw this.error(`A name cannot start with "${word}". Write row["${word}${rest}"].`, at);
    return { kind: "constant", value: word === "null" ? null : word.toLowerCase() === "true" };
  }

  private field(): Expression {
    const name = this.isAtKeyword ? undefined : this.name();
    if (name === undefined) throw this.error(whyNoValue(this));
    return { kind: "field", name };
  }

  private lambda(): Expression {
    this.take("(");
    const parameters = this.separated(")", () => {
      const name = this.name();
      if (name === undefined) throw this.error("Expected the name of a parameter.");
      return name;
    });
    this.expect("=>");
    this.skipSpace();
    return { kind: "lambda", parameters, body: this.expression() };
  }

  private entry(): [string, Expression] {
    const key = this.name() ?? this.string();
    if (key === undefined) throw this.error("Expected a key, as in { a: 1 }.");
    this.expect(":");
    this.skipSpace();
    return [key, this.expression()];
  }

  private enclosed(closer: string): Expression {
    this.skipSpace();
    const inside = this.expression();
    this.expect(closer);
    return inside;
  }

  private separated<Item>(closer: string, read: () => Item): Item[] {
    this.skipSpace();
    if (this.take(closer)) return [];
    const items = [read()];
    while (this.match(/\s*,\s*/y)) items.push(read());
    this.expect(closer, `Expected "," or "${closer}".`);
    return items;
  }
}
