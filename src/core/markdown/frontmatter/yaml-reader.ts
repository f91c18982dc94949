import type { CST, ParsedNode, Scalar as ScalarNode, Tags, YAMLMap } from "yaml";
import { countBefore } from "../../../common/collections.ts";
import { type Json, type JsonObject, setOwn } from "../../../common/json.ts";
import { MAX_FRONTMATTER_BYTES, MAX_NESTING, MAX_YAML_ALIASES } from "../../../common/limits.ts";
import { excerpt } from "../../../common/text.ts";
import type { ParseProblem } from "./parsed.ts";

/** Thrown when the text is not valid YAML or exceeds a limit. */
export class InvalidYaml extends Error {
  constructor(
    message: string,
    readonly line: number,
    readonly isLimit = false,
  ) {
    super(message);
  }
}

// The `yaml` library is loaded lazily, because loading it takes longer than most commands need to parse all the
// frontmatter in a vault.
let library: typeof import("yaml") | undefined;
export function yaml(): typeof import("yaml") {
  const loaded: typeof import("yaml") = library ?? require("yaml");
  library = loaded;
  return loaded;
}

const BARE_LINK = /^\[\[[^[\]\n]+\]\]$/;
const PLACEHOLDER = /^\{\{[^\n]*\}\}$/;
export const TAG_KEY = /^tags?$/i;

const standardTag = (name: string): string => `tag:yaml.org,2002:${name}`;
const asWritten = <Value>(value: Value): Value => value;

/** Standard YAML tags that the core schema lacks. JSON has no matching types, so their values are left as written. */
const EXTRA_TAGS: Tags = [
  ...["timestamp", "binary", "value", "merge"].map((name) => ({ tag: standardTag(name), resolve: asWritten })),
  { tag: standardTag("set"), collection: "map", resolve: asWritten },
  { tag: standardTag("omap"), collection: "seq", resolve: asWritten },
  { tag: standardTag("pairs"), collection: "seq", resolve: asWritten },
  // `yaml` rejects `!!float 1` without this rule. Untagged integers are unaffected, since the integer rule matches
  // first.
  { tag: standardTag("float"), default: true, test: /^[-+]?\d+$/, resolve: (text: string) => Number(text) },
];

const isCutTemplate = ({ type, source }: { type?: string | undefined; source?: string }): boolean =>
  type === "PLAIN" && source?.startsWith("<%") === true && !source.includes("%>");

export const keptAsText = (text: string, line: number): ParseProblem => ({
  rule: "obsidian-compat",
  line,
  cause: `put ${excerpt(text)} in quotes so that Obsidian reads it as text`,
});

export const duplicateKey = (key: string, line: number): ParseProblem => ({
  rule: "frontmatter",
  line,
  cause: `the key "${excerpt(key)}" is repeated; the last one is used`,
});

/**
 * Parses YAML with the `yaml` library, but keeps unquoted `[[links]]`, `{{placeholders}}` and `#tags` as strings. YAML
 * anchors (`&name`) persist between `read` calls, so that a block can be parsed one entry at a time.
 */
export class YamlReader {
  problems: ParseProblem[] = [];
  private readonly anchors = new Map<string, { value: Json; aliases: number; size: number }>();
  private aliases = 0;
  /** The total number of characters that YAML aliases (`*name`) have expanded to so far. */
  private expanded = 0;
  private text = "";
  private firstLine = 1;
  private lineStarts: number[] = [];

  /** Parses the text. On failure, throws `InvalidYaml` and discards any problems recorded during this call. */
  read(text: string, firstLine: number): Json {
    this.text = text;
    this.firstLine = firstLine;
    this.lineStarts = [0];
    for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) this.lineStarts.push(at + 1);
    const { aliases, expanded } = this;
    const problemCount = this.problems.length;
    try {
      return this.convert(this.compose(), false);
    } catch (error) {
      this.problems.length = problemCount;
      this.aliases = aliases;
      this.expanded = expanded;
      throw error;
    }
  }

  private lineAt(offset: number): number {
    return (
      this.firstLine + countBefore(this.lineStarts, (start) => start <= Math.min(offset, this.text.length - 1)) - 1
    );
  }

  private compose(): ParsedNode | null {
    const { Composer, Lexer, Parser } = yaml();
    const parser = new Parser();
    const tokens: CST.Token[] = [];
    // Feeding the parser manually is the only way to stop it at a depth limit or at the first error.
    for (const lexeme of new Lexer().lex(this.text)) {
      for (const token of parser.next(lexeme)) {
        if (token.type === "error") throw new InvalidYaml(token.message, this.lineAt(token.offset));
        tokens.push(token);
      }
      if (parser.stack.length > MAX_NESTING + 2) {
        throw new InvalidYaml(
          `nested deeper than the limit of ${MAX_NESTING} levels`,
          this.lineAt(parser.offset),
          true,
        );
      }
    }
    tokens.push(...parser.end());
    // The library's `uniqueKeys` check takes quadratic time, so it is off and `convertMap` finds duplicate keys
    // instead.
    const composer = new Composer({
      schema: "core",
      customTags: EXTRA_TAGS,
      uniqueKeys: false,
      intAsBigInt: true,
      resolveKnownTags: false,
    });
    const [document, second] = composer.compose(tokens, true, this.text.length);
    if (second) throw new InvalidYaml("a second document begins", this.lineAt(second.range[0]));
    // Treat an unknown `!tag` as an error. Otherwise `title: !important news` would silently lose its first word.
    const failure = document?.errors[0] ?? document?.warnings.find(({ code }) => code === "TAG_RESOLVE_FAILED");
    if (failure) throw new InvalidYaml(failure.message, this.lineAt(failure.pos[0]));
    return document?.contents ?? null;
  }

  private convert(node: ParsedNode | null, isTagList: boolean): Json {
    if (node === null) return null;
    if (yaml().isAlias(node)) return this.expand(node.source, node.range[0]);
    const { aliases, expanded } = this;
    const value = this.convertValue(node, isTagList);
    if (node.anchor)
      this.anchors.set(node.anchor, {
        value,
        aliases: this.aliases - aliases,
        size: node.range[1] - node.range[0] + this.expanded - expanded,
      });
    return value;
  }

  private convertValue(node: Exclude<ParsedNode, { source: string; resolve: unknown }>, isTagList: boolean): Json {
    const { isMap, isScalar } = yaml();
    if (isScalar(node)) return this.convertScalar(node, isTagList);
    const written = node.flow && node.range ? this.text.slice(node.range[0], node.range[1]) : "";
    if (BARE_LINK.test(written) || PLACEHOLDER.test(written)) {
      this.problems.push(keptAsText(written, this.lineAt(node.range[0])));
      return written;
    }
    if (!isMap(node) && node.flow && node.items.some((item) => isScalar(item) && isCutTemplate(item)))
      throw new InvalidYaml("a comma cuts a template tag in two", this.lineAt(node.range[0]));
    return isMap(node) ? this.convertMap(node) : node.items.map((item) => this.convert(item, isTagList));
  }

  private convertMap(node: YAMLMap.Parsed): JsonObject {
    const map: JsonObject = {};
    for (const pair of node.items) {
      const keyValue = this.convert(pair.key, false);
      const key = typeof keyValue === "object" && keyValue !== null ? JSON.stringify(keyValue) : String(keyValue ?? "");
      if (Object.hasOwn(map, key)) this.problems.push(duplicateKey(key, this.lineAt(pair.key.range[0])));
      setOwn(map, key, this.convert(pair.value, TAG_KEY.test(key)));
    }
    return map;
  }

  private convertScalar({ value, source, range, type }: ScalarNode.Parsed, isTagList: boolean): Json {
    if (typeof value === "bigint") return Number.isSafeInteger(Number(value)) ? Number(value) : source;
    if (typeof value === "number") return Number.isFinite(value) ? value : source;
    if (typeof value === "boolean") return value;
    // YAML treats the `#` in `tags: #a #b` and `<% a # b %>` as a comment, so recover the rest of the line.
    const isCut = isCutTemplate({ type, source });
    if (isCut || (isTagList && source === "" && value === null)) {
      const line = this.lineAt(range[0]);
      const rest = this.text.slice(range[0], this.lineStarts[line - this.firstLine + 1]).trim();
      if (isCut ? rest.endsWith("%>") : /^#[^\s#]/.test(rest)) {
        this.problems.push(keptAsText(rest, line));
        return rest;
      }
    }
    return typeof value === "string" ? value : null;
  }

  private expand(name: string, offset: number): Json {
    const anchor = this.anchors.get(name);
    if (!anchor) throw new InvalidYaml(`no anchor is named "${excerpt(name)}"`, this.lineAt(offset));
    // Count aliases nested in the anchor too. Otherwise a few lines could expand to billions of values.
    this.aliases += 1 + anchor.aliases;
    if (this.aliases > MAX_YAML_ALIASES)
      throw new InvalidYaml(`over the limit of ${MAX_YAML_ALIASES} YAML aliases`, this.lineAt(offset), true);
    this.expanded += anchor.size;
    if (this.expanded > MAX_FRONTMATTER_BYTES)
      throw new InvalidYaml("the aliases stand for more than the limit of 1 MiB", this.lineAt(offset), true);
    return anchor.value;
  }
}
