import { syntaxError } from "../../common/errors.ts";

export interface Token {
  kind: "number" | "string" | "regexp" | "name" | "symbol" | "end";
  /** The token's source text, including any quotes or slashes. */
  text: string;
  at: number;
}

const REGEXP = /\/(?:\\.|\[(?:\\.|[^\]\\])*\]|[^/\\[\n])+\/[a-z]*/y;
const PATTERNS: [Token["kind"], RegExp][] = [
  // A dot is part of a number only if a digit follows, so `1.isTruthy()` is a method call.
  ["number", /\d+(?:\.\d+)?(?:[eE][-+]?\d+)?|\.\d+/y],
  ["string", /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'/sy],
  ["name", /[\p{L}\p{Extended_Pictographic}_$][\p{L}\p{M}\p{N}\p{Extended_Pictographic}_$]*/uy],
  ["symbol", /&&|\|\||[=!<>]=|[-+*/%<>!()[\]{},.:]/y],
];

const MISTAKES = new Map([
  ['"', "this quote is never closed"],
  ["'", "this quote is never closed"],
  ["=", 'compare with "==" or "!="'],
  ["&", 'write "&&" for and'],
  ["|", 'write "||" for or'],
  ["?", "write if(condition, a, b) for a choice"],
  ["#", 'write file.hasTag("name") for a tag'],
]);

function matchAt(pattern: RegExp, source: string, at: number): string | undefined {
  pattern.lastIndex = at;
  return pattern.exec(source)?.[0];
}

function tokenAt(source: string, at: number, previous: Token | undefined): Token {
  // A `/` after a value is division. Anywhere else it starts a regular expression.
  const expectsValue = !previous || (previous.kind === "symbol" && !")]}".includes(previous.text));
  const regexp = expectsValue ? matchAt(REGEXP, source, at) : undefined;
  if (regexp) return { kind: "regexp", text: regexp, at };
  for (const [kind, pattern] of PATTERNS) {
    const text = matchAt(pattern, source, at);
    if (text) return { kind, text, at };
  }
  const character = String.fromCodePoint(source.codePointAt(at) ?? 0);
  throw syntaxError(source, at, MISTAKES.get(character) ?? `unexpected "${character}"`);
}

export function tokenize(source: string): Token[] {
  const tokens: Token[] = [];
  for (let at = 0; ; ) {
    at += matchAt(/\s*/y, source, at)?.length ?? 0;
    if (at === source.length) return tokens;
    const token = tokenAt(source, at, tokens.at(-1));
    tokens.push(token);
    at += token.text.length;
  }
}

const ESCAPES = new Map([
  ["n", "\n"],
  ["t", "\t"],
  ["r", "\r"],
  ["b", "\b"],
  ["f", "\f"],
]);

export function stringValue({ text }: Token): string {
  return text
    .slice(1, -1)
    .replace(/\\(u[\da-f]{4}|.)/gis, (_, escaped: string) =>
      escaped.length > 1
        ? String.fromCharCode(Number.parseInt(escaped.slice(1), 16))
        : (ESCAPES.get(escaped) ?? escaped),
    );
}
