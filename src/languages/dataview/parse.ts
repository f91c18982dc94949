import { MAX_NESTING } from "../../common/limits.ts";
import { ExpressionParser, LOGICAL, logicalOperator } from "./syntax/expressions.ts";
import { readLink, TAG } from "./syntax/literals.ts";
import { nearestKeyword, whyNoClause, whyNoEnd } from "./syntax/mistakes.ts";
import type { Clause, FromSource, Named, Query } from "./syntax/tree.ts";

const TYPES = ["table", "list", "task", "calendar"] as const;
const COMMA = /\s*,\s*/y;

class QueryParser extends ExpressionParser {
  query(): Query {
    this.skipGap();
    const type = TYPES.find((word) => this.match(new RegExp(`${word}\\s*`, "iy")));
    if (!type) {
      const words = TYPES.map((word) => word.toUpperCase());
      throw this.error(`A query starts with TABLE, LIST, TASK, CALENDAR or "=".${nearestKeyword(this, words)}`);
    }
    const showsId = !((type === "table" || type === "list") && this.match(/without\s+id\s*/iy));
    const columns = this.columns(type);
    this.skipGap();
    const from = this.match(/from\s+/iy) ? this.source() : undefined;
    const clauses: Clause[] = [];
    for (this.skipGap(); !this.isDone; this.skipGap()) {
      // Limit the number of clauses, because each GROUP BY or FLATTEN nests the rows one level deeper.
      if (clauses.length === MAX_NESTING) throw this.error(`This passes the limit of ${MAX_NESTING} clauses.`);
      clauses.push(this.clause());
    }
    return { text: this.text, type, showsId, columns, from, clauses, calls: this.calls };
  }

  value(): Query {
    this.skipSpace();
    const columns = [{ name: "", expression: this.expression() }];
    this.skipSpace();
    if (!this.isDone) throw this.error(whyNoEnd(this));
    return { text: this.text, type: "value", showsId: false, columns, from: undefined, clauses: [], calls: this.calls };
  }

  bareSource(): Query {
    this.skipSpace();
    const from = this.isDone ? undefined : this.source();
    this.skipSpace();
    if (!this.isDone) throw this.error("Expected AND, OR or the end of the source.");
    return { text: this.text, type: "list", showsId: true, columns: [], from, clauses: [], calls: [] };
  }

  private skipGap(): void {
    do this.skipSpace();
    while (this.match(/\/\/.*/y));
  }

  private columns(type: Query["type"]): Named[] {
    if (type === "calendar") return [this.named()];
    if (type === "task" || this.isDone || this.isAtKeyword || this.peek(/\/\//y)) return [];
    if (type === "list") return [{ name: "", expression: this.expression() }];
    const columns = [this.named()];
    while (this.match(COMMA)) columns.push(this.named());
    return columns;
  }

  private named(): Named {
    const start = this.at;
    const expression = this.expression();
    const lines = this.text.slice(start, this.at).split(/[\r\n]+/);
    if (!this.match(/\s+as\s+/iy)) return { name: lines.map((line) => line.trim()).join(""), expression };
    const name = this.name() ?? this.string();
    if (name === undefined) throw this.error("Expected a name, or a text in double quotes.");
    return { name, expression };
  }

  private clause(): Clause {
    if (this.match(/where\s+/iy)) return { kind: "WHERE", expression: this.expression() };
    if (this.match(/limit\s+/iy)) return { kind: "LIMIT", expression: this.expression() };
    if (this.match(/group by\s+/iy)) return { kind: "GROUP BY", ...this.named() };
    if (this.match(/flatten\s+/iy)) return { kind: "FLATTEN", ...this.named() };
    if (!this.match(/sort\s+/iy)) throw this.error(whyNoClause(this));
    const keys = [];
    do {
      const expression = this.expression();
      const direction = this.match(/\s*(asc|desc)(?:ending)?/iy)?.[1];
      keys.push({ expression, descending: direction?.toLowerCase() === "desc" });
    } while (this.match(COMMA));
    return { kind: "SORT", keys };
  }

  private source(): FromSource {
    const first = this.sourceAtom();
    const steps = [];
    for (let found = this.match(LOGICAL); found; found = this.match(LOGICAL))
      steps.push({ operator: logicalOperator(found[1] ?? ""), operand: this.sourceAtom() });
    return steps.length > 0 ? { kind: "chain", first, steps } : first;
  }

  private sourceAtom(): FromSource {
    if (this.match(/[-!]/y)) return { kind: "not", operand: this.nested(() => this.sourceAtom()) };
    if (this.match(/\(\s*/y)) return this.closed(this.nested(() => this.source()));
    if (this.match(/outgoing\(\s*/y)) return this.closed(this.leaf("outgoing", readLink(this)?.path));
    if (this.match(/csv\(\s*/y)) return this.closed(this.leaf("csv", this.string()));
    if (this.peek(TAG)) return this.leaf("tag", this.match(TAG)?.[0]);
    return this.peek(/"/y) ? this.leaf("folder", this.string()) : this.leaf("incoming", readLink(this)?.path);
  }

  private leaf(kind: Extract<FromSource, { name: string }>["kind"], name: string | undefined): FromSource {
    if (name !== undefined) return { kind, name };
    throw this.error('Expected a source: "folder", #tag, [[note]], outgoing([[note]]) or csv("file.csv").');
  }

  private closed(source: FromSource): FromSource {
    this.expect(")");
    return source;
  }
}

/** Parses the contents of a `dataview` block, or `=` followed by an expression. */
export function parseQuery(text: string): Query {
  const prefix = /^\s*=/.exec(text)?.[0];
  return prefix ? new QueryParser(text, prefix.length).value() : new QueryParser(text).query();
}

/** Parses a FROM source into a LIST query. An empty source selects all notes. */
export const parseSource = (text: string): Query => new QueryParser(text).bareSource();

/** Parses the expression of an inline query, without its `=` prefix. */
export const parseInline = (text: string): Query => new QueryParser(text).value();
