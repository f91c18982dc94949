import { isObject, type Json, type JsonObject, setOwn } from "../../../common/json.ts";
import { excerpt } from "../../../common/text.ts";
import { soleWikilink } from "../links.ts";
import { flowItems } from "./flow.ts";
import type { ParsedFrontmatter } from "./parsed.ts";
import { parsePlainYaml } from "./plain-yaml.ts";
import { duplicateKey, InvalidYaml, keptAsText, YamlReader } from "./yaml-reader.ts";

export const STRAY_LINE = 'invalid YAML: this line is not "key: value" and was skipped';

/**
 * How many levels deep invalid YAML is split into smaller parts. Each level parses the text again, so the limit is
 * small.
 */
const MAX_RECOVERY_DEPTH = 4;
const ITEM = /^ *-(?: |$)/;
const KEY = /^ *(?:"([^"]*)"|'([^']*)'|([^\s"'#[{].*?)):(?:[ \t]|$)/;

/** A run of consecutive lines, and the line number in the file where it begins. */
interface Piece {
  lines: string[];
  line: number;
}

const indentOf = (line: string): number => line.length - line.trimStart().length;
const isBlankOrComment = (line: string): boolean => line.trim() === "" || line.trimStart().startsWith("#");

/**
 * Splits the lines into pieces. A new piece begins at each line for which `starts` returns true, unless the line is
 * indented more than the first line of the previous piece.
 */
function split({ lines, line }: Piece, starts: (line: string) => boolean): Piece[] {
  const pieces: Piece[] = [];
  let indent = Infinity;
  lines.forEach((text, index) => {
    const last = pieces.at(-1);
    if (!isBlankOrComment(text) && (!last || (indentOf(text) <= indent && starts(text)))) {
      indent = indentOf(text);
      pieces.push({ lines: [text], line: line + index });
    } else last?.lines.push(text);
  });
  return pieces;
}

const entriesOf = (piece: Piece): Piece[] => split(piece, (line) => !ITEM.test(line) && !/^ *[\]}]/.test(line));

/**
 * Recovers invalid YAML by parsing each entry and list item separately, so that one bad entry does not affect the
 * others.
 */
class Recovery {
  readonly reader = new YamlReader();

  map(piece: Piece, depth: number): JsonObject {
    return this.entries(entriesOf(piece), depth);
  }

  entries(entries: Piece[], depth: number): JsonObject {
    const map: JsonObject = {};
    for (const entry of entries) {
      for (const [key, value] of this.entry(entry, depth)) {
        if (Object.hasOwn(map, key)) this.reader.problems.push(duplicateKey(key, entry.line));
        setOwn(map, key, value);
      }
    }
    return map;
  }

  attempt({ lines, line }: Piece): Json | InvalidYaml {
    const text = lines.join("\n");
    const plain = parsePlainYaml(text);
    if (plain === false) return new InvalidYaml("a value is not well formed", line);
    try {
      return plain ?? this.reader.read(`${text}\n`, line);
    } catch (error) {
      if (error instanceof InvalidYaml) return error;
      throw error;
    }
  }

  invalid(line: number, cause: string): void {
    this.reader.problems.push({ rule: "frontmatter", line, cause });
  }

  private entry(piece: Piece, depth: number): [string, Json][] {
    const [first = "", ...rest] = piece.lines;
    const match = ITEM.test(first) ? null : KEY.exec(first);
    if (!match) {
      this.invalid(piece.line, STRAY_LINE);
      return [];
    }
    const parsed = this.attempt(piece);
    if (!(parsed instanceof InvalidYaml) && isObject(parsed)) return Object.entries(parsed);
    const key = (match[1] ?? match[2] ?? match[3] ?? "").trim();
    const inline = first.slice(match[0].length).trim();
    const value = { lines: rest, line: piece.line + 1 };
    const isLimit = parsed instanceof InvalidYaml && parsed.isLimit;
    if (inline !== "" && !isLimit && depth < MAX_RECOVERY_DEPTH) {
      const items = inline.startsWith("[") ? flowItems([inline, ...rest].join("\n")) : undefined;
      if (items) return [[key, this.withFallbackProblem(piece.line, key, () => this.flowList(items, piece.line))]];
      // One stray leading space makes the next key look like a continuation of this value.
      if (indentOf(rest[0] ?? "") === indentOf(first) + 1 && KEY.test(rest[0] ?? "") && /^[^|>]/.test(inline)) {
        this.invalid(value.line, "invalid YAML: remove the space before this key");
        return [
          ...this.entry({ lines: [first], line: piece.line }, depth),
          ...Object.entries(this.map(value, depth + 1)),
        ];
      }
    }
    if (inline !== "" || isLimit || depth >= MAX_RECOVERY_DEPTH)
      return [[key, this.keepRaw([inline, ...rest], piece.line, parsed)]];
    const line = parsed instanceof InvalidYaml ? parsed.line : piece.line;
    return [[key, this.withFallbackProblem(line, key, () => this.nested(value, depth + 1, parsed))]];
  }

  /**
   * Calls `readParts` to parse an invalid value piece by piece. If every piece is valid, the fault is in how they fit
   * together, so a problem is reported for the whole value.
   */
  private withFallbackProblem(line: number, key: string, readParts: () => Json): Json {
    const problemCount = this.reader.problems.length;
    const value = readParts();
    if (this.reader.problems.length === problemCount)
      this.invalid(line, `invalid YAML: "${excerpt(key)}" or its indentation is not well formed`);
    return value;
  }

  private flowList(items: { text: string; lineOffset: number }[], line: number): Json[] {
    return items.flatMap(({ text, lineOffset }) => {
      const parsed = text.startsWith("#") ? null : this.attempt({ lines: [`item: ${text}`], line: line + lineOffset });
      const isValid = !(parsed instanceof InvalidYaml) && isObject(parsed);
      return isValid ? Object.values(parsed) : [this.keepRaw([text], line + lineOffset, parsed)];
    });
  }

  private nested(piece: Piece, depth: number, failure: Json | InvalidYaml): Json {
    const first = piece.lines.find((line) => !isBlankOrComment(line));
    if (first === undefined) return null;
    if (ITEM.test(first)) return this.list(piece, depth);
    return KEY.test(first) ? this.map(piece, depth) : this.keepRaw(piece.lines, piece.line, failure);
  }

  private list(piece: Piece, depth: number): Json[] {
    return split(piece, () => true).flatMap((item): Json[] => {
      const [first = "", ...rest] = item.lines;
      const parsed = this.attempt({ lines: ["items:", ...item.lines], line: item.line - 1 });
      if (!(parsed instanceof InvalidYaml) && isObject(parsed) && Array.isArray(parsed.items)) return parsed.items;
      const content = ITEM.test(first) ? first.replace("-", " ") : first;
      const more = rest.filter((line) => !isBlankOrComment(line));
      if (more.length > 0 && depth < MAX_RECOVERY_DEPTH && KEY.test(content))
        return [this.map({ lines: [content, ...rest], line: item.line }, depth + 1)];
      return [this.keepRaw([content, ...more], item.line, parsed)];
    });
  }

  private keepRaw(lines: string[], line: number, failure: Json | InvalidYaml): string {
    const kept = lines.filter((text, index) => index === 0 || !isBlankOrComment(text));
    const text = kept
      .map((part) => part.trim())
      .join(" ")
      .trim();
    if (failure instanceof InvalidYaml && failure.isLimit)
      this.invalid(line, `${failure.message}; the value was kept as text`);
    else if (/^(?:\{\{|<%)/.test(text) || soleWikilink(text) !== undefined)
      this.reader.problems.push(keptAsText(text, line));
    else this.invalid(line, `invalid YAML: put ${excerpt(text)} in quotes`);
    return text;
  }
}

/**
 * Parses YAML frontmatter. If it is invalid, the valid values are still parsed and the invalid ones are kept as raw
 * text.
 */
export function parseYamlLeniently(text: string, line: number): ParsedFrontmatter {
  const recovery = new Recovery();
  const { problems } = recovery.reader;
  let lines = text.replace(/\n$/, "").split("\n");
  let whole = recovery.attempt({ lines, line });
  const tabbed = whole instanceof InvalidYaml ? lines.findIndex((each) => /^ *\t/.test(each)) : -1;
  if (tabbed >= 0) {
    recovery.invalid(line + tabbed, "invalid YAML: indent with spaces, not tabs");
    lines = lines.map((each) => each.replace(/^[ \t]+/, (indent) => indent.replaceAll("\t", "    ")));
    whole = recovery.attempt({ lines, line });
  }
  if (!(whole instanceof InvalidYaml) && (whole === null || isObject(whole)))
    return { properties: whole ?? {}, problems };
  const problemCount = problems.length;
  // For JSON-style frontmatter, treat each key-value pair as a separate YAML entry.
  const pairs = text.startsWith("{") ? flowItems(text) : undefined;
  const entries = pairs?.map((pair) => ({
    lines: [pair.text.replace(/^("[^"]*"):/, "$1: ")],
    line: line + pair.lineOffset,
  }));
  const properties = recovery.entries(entries ?? entriesOf({ lines, line }), 0);
  if (problems.length === problemCount && whole instanceof InvalidYaml)
    recovery.invalid(whole.line, `invalid YAML: ${whole.message}`);
  return { properties, problems };
}
