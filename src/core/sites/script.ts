// Reads the literal values in a JavaScript or TypeScript configuration, without running it. Acorn's parser rejects
// TypeScript, so this builds the objects from Acorn's tokens.
import { Setting } from "./config-files.ts";

type Token = { kind: string; text: string };

/** Tokenizes a script up to the first invalid token. Omits parentheses and backticks, which only wrap a value. */
function tokensOf(source: string): Token[] {
  const { tokenizer }: typeof import("acorn") = require("acorn");
  const tokens: Token[] = [];
  try {
    for (const token of tokenizer(source, { ecmaVersion: "latest", sourceType: "module" }))
      tokens.push({ kind: token.type.label, text: "value" in token ? String(token.value ?? "") : "" });
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
  }
  return tokens.filter(({ kind }) => !/^[()`]$/.test(kind));
}

/** Returns every object literal in source order. A value that is not a string, array or object literal becomes null. */
function objectsIn(tokens: Token[]): object[] {
  const objects: object[] = [];
  const open: (unknown[] | Record<string, unknown>)[] = [];
  for (const [at, { kind, text }] of tokens.entries()) {
    const [before, after, inner] = [tokens[at - 1]?.kind, tokens[at + 1], open.at(-1)];
    const opened = kind === "[" ? [] : kind.endsWith("{") ? Object.create(null) : undefined;
    const endsValue = /^[,}\]]$/.test(after?.kind ?? "") || after?.text === "as" || after?.text === "satisfies";
    const isWhole = (kind === "string" || kind === "template") && endsValue;
    const value = isWhole ? text : opened;
    if (Array.isArray(inner)) inner.push(value);
    // A spread or a computed key has no name, so it is recorded as `...` or `[`.
    else if (inner && (before === "{" || before === ",") && kind !== "}") inner[text || kind] = null;
    else if (inner && before === ":" && /^[{,]$/.test(tokens[at - 3]?.kind ?? ""))
      inner[tokens[at - 2]?.text ?? ""] = value ?? null;
    if (kind === "{") objects.push(opened);
    if (opened) open.push(opened);
    else if (kind === "}" || kind === "]") open.pop();
  }
  return objects;
}

export class Script {
  readonly objects: Setting[];
  /** The script's identifiers and strings, joined by spaces. Comments are left out. */
  readonly words: string;

  constructor(sources: string[]) {
    const files = sources.filter((source) => source !== "").map(tokensOf);
    this.objects = files.flatMap(objectsIn).map((object) => new Setting(object));
    this.words = files.flatMap((tokens) => tokens.map(({ text }) => text)).join(" ");
  }

  /** Returns the value of `key` from every object literal that has it, at any depth. */
  all(key: string): Setting[] {
    return this.objects.map((object) => object.at(key)).filter(({ exists }) => exists);
  }

  /** True if `key` has a value that is known only by running the script. */
  computes(key: string): boolean {
    return this.all(key).some(({ value }) => value === null);
  }

  texts(key: string): string[] {
    return this.all(key).flatMap(({ texts }) => texts);
  }
}
