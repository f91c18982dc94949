import { causeOf, usageError, type VoriError } from "../../common/errors.ts";
import { MAX_NESTING } from "../../common/limits.ts";
import { formatOption } from "../../common/option-names.ts";
import { Cursor } from "../cursor.ts";
import { comparable } from "./passage.ts";
import { type Query, SCOPES, type TextTerm } from "./syntax.ts";

const OPERATOR = new RegExp(`(${SCOPES.join("|")}|match-case|ignore-case):`, "iy");
const PATTERN = /\/((?:\\.|\[(?:\\.|[^\]\\])*\]|[^/\\[])+)\/(?=$|[\s)\]:])/y;
const PHRASE = /"((?:\\.|[^"\\])*)"/sy;
const COMPARISON = /([<>]=?)\s*(?=[^\s\])])/y;
/**
 * Matches pasted Markdown (`[[a link]]`, `[ ]`, `[text](address)`), which must not be parsed as a `[property]` filter.
 */
const PASTED_BRACKETS = /\[(?:\[|\s*\]|[^[\]]*\][^\s)])/y;

function textTerm(text: string, matchCase: boolean, quoted: boolean): TextTerm {
  return { type: "text", text: comparable(text, matchCase), matchCase, quoted };
}

/** The parser's current context, which determines the characters that end a word. */
interface ParseState {
  depth: number;
  matchCase: boolean;
  inGroup: boolean;
  inProperty: "key" | "value" | undefined;
}

/**
 * Parses Obsidian's search syntax. Punctuation is special only at the start of a term, so `c++(1)` and URLs are plain
 * words.
 */
class Parser extends Cursor {
  alternatives(state: ParseState): Query {
    const parts = [this.sequence(state)];
    while (this.match(/OR(?=$|[\s()"])/y)) parts.push(this.sequence(state));
    return parts.length === 1 && parts[0] ? parts[0] : { type: "any", parts };
  }

  private sequence(state: ParseState): Query {
    const parts: Query[] = [];
    for (this.skipSpace(); !this.endsHere(state) && !this.peek(/OR(?=$|[\s()"])/y); this.skipSpace())
      parts.push(this.term(state));
    if (parts.length === 0) throw this.error("expected something to search for");
    return parts.length === 1 && parts[0] ? parts[0] : { type: "all", parts };
  }

  private term(outer: ParseState): Query {
    const start = this.at;
    if (outer.depth >= MAX_NESTING) throw this.error(`nested deeper than the limit of ${MAX_NESTING} levels`, start);
    const state = { ...outer, depth: outer.depth + 1 };
    if (this.match(/-(?=[^\s-])/y)) return { type: "not", inner: this.operand(state, '"-"') };
    if (this.match(/\(/y)) return this.closed(this.alternatives({ ...state, inGroup: true }), ")", start);
    if (this.peek(/"/y)) return this.phrase(state);
    const pattern = this.match(PATTERN)?.[1];
    if (pattern !== undefined) return this.pattern(pattern, start, state);
    if (state.inProperty === "value") {
      const operator = this.match(COMPARISON)?.[1];
      if (operator) return { type: "compare", operator, bound: this.word(state) };
    } else if (!state.inProperty) {
      if (!this.peek(PASTED_BRACKETS) && this.match(/\[/y)) return this.property(state, start);
      const operator = this.match(OPERATOR)?.[1]?.toLowerCase();
      if (operator) return this.operator(operator, state);
    }
    const word = this.word(state);
    return word === "null" && state.inProperty === "value" ? { type: "null" } : textTerm(word, state.matchCase, false);
  }

  private operand(state: ParseState, after: string): Query {
    this.skipSpace();
    if (this.endsHere(state)) throw this.error(`expected something after ${after}`);
    return this.term(state);
  }

  private operator(name: string, state: ParseState): Query {
    const scope = SCOPES.find((each) => each === name);
    if (!scope) return this.operand({ ...state, matchCase: name === "match-case" }, `"${name}:"`);
    return { type: "scope", scope, inner: this.operand(state, `"${name}:"`) };
  }

  private property(outer: ParseState, start: number): Query {
    const state = { ...outer, inGroup: false };
    // A key such as `due date` is one name, not two words. Keys are always case-insensitive.
    const plainKey = this.peek(/[^:\]]*\bOR\b/y) ? undefined : this.match(/[^:\]"/(]+(?=[:\]])/y)?.[0];
    const key = plainKey
      ? textTerm(plainKey.trim(), false, false)
      : this.alternatives({ ...state, matchCase: false, inProperty: "key" });
    const hasValue = this.match(/:\s*/y) && !this.peek(/\]/y);
    return this.closed(
      { type: "property", key, value: hasValue ? this.alternatives({ ...state, inProperty: "value" }) : undefined },
      "]",
      start,
    );
  }

  private phrase(state: ParseState): Query {
    const phrase = this.match(PHRASE)?.[1];
    if (phrase === undefined) throw this.error("this quote is never closed");
    return textTerm(phrase.replace(/\\(["\\])/g, "$1"), state.matchCase, true);
  }

  private pattern(source: string, start: number, { matchCase }: ParseState): Query {
    // Add the `u` flag only when needed, as for `\p{L}`, because it rejects escapes that people often write.
    const flags = `m${matchCase ? "" : "i"}${/\\[pP]\{|\\u\{/.test(source) ? "u" : ""}`;
    try {
      return { type: "pattern", pattern: new RegExp(source.normalize("NFC"), flags) };
    } catch (error) {
      throw this.error(`not a valid regular expression: ${causeOf(error).split(": ").at(-1)?.toLowerCase()}`, start);
    }
  }

  /** Reads one word. A closing bracket belongs to the word if its opening bracket does. */
  private word(state: ParseState): string {
    const start = this.at;
    for (let open = 0; this.at < this.text.length; this.at++) {
      const character = this.text.charAt(this.at);
      if (/\s/.test(character) || (open === 0 && this.endsHere(state))) break;
      if ("([".includes(character)) open++;
      else if (")]".includes(character) && open > 0) open--;
    }
    return this.text.slice(start, this.at);
  }

  private endsHere({ inGroup, inProperty }: ParseState): boolean {
    const next = this.text[this.at];
    return (
      next === undefined ||
      (next === ")" && inGroup) ||
      (next === "]" && inProperty !== undefined) ||
      (next === ":" && inProperty === "key")
    );
  }

  private closed(query: Query, closer: string, start: number): Query {
    if (!this.take(closer)) throw this.error(`this "${this.text[start]}" is never closed`, start);
    return query;
  }

  override error(cause: string, at = this.at): VoriError {
    return super.error(`${cause} (${formatOption("literal")} turns syntax off)`, at);
  }
}

export function parseQuery(source: string, literal: boolean): Query {
  const words = source.trim().split(/\s+/);
  if (words[0] === "") throw usageError("The search query is empty.");
  if (literal) return { type: "all", parts: words.map((word) => textTerm(word, false, false)) };
  return new Parser(source).alternatives({ depth: 0, matchCase: false, inGroup: false, inProperty: undefined });
}
