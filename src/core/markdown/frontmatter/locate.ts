// Locates the frontmatter in a note's bytes. `plain-yaml.ts` then parses typical flat YAML in the kernel. Anything else
// goes to `parse.ts`, which uses a YAML or TOML library, and `recover.ts` salvages what it can from invalid YAML.
// `special-properties.ts` and `property-links.ts` extract tags, aliases and links from the parsed properties.
import type { JsonObject } from "../../../common/json.ts";
import { MAX_FRONTMATTER_BYTES } from "../../../common/limits.ts";
import { BACKSLASH, CLOSE_BRACKET, DASH, DOT, NEWLINE, NONE, OPEN_PAREN, PLUS } from "../../kernel/codes.ts";
import { BLANK, byteClass, decode, lineEnd, skipUntil, skipWhile, WHITE } from "../bytes.ts";
import { INPUT, kernel, loadBytes } from "../kernel.ts";
import type { Document } from "../scan.ts";
import { type FrontmatterBlock, isPropertyMap } from "./parse.ts";
import type { ParseProblem } from "./parsed.ts";
import { parsePlainYamlIn } from "./plain-yaml.ts";

type Extent = Omit<FrontmatterBlock, "text"> & { start: number; end: number };

export interface Source extends Document {
  frontmatter: Extent | undefined;
  problem: ParseProblem | undefined;
  /** True if `bytes` are exactly the bytes on disk, unchanged by decoding or redaction. */
  isAsSaved?: boolean;
}

/** The length of `---` plus its newline. */
const FENCE_BYTES = 4;
const LINK_MARK = byteClass("\\]");
const LOOKS_LIKE_PROPERTY = /^[\w-]+(?::(?: |$)| = )/;

function isFence(bytes: Buffer, start: number, end: number, mark: number): boolean {
  return (
    bytes[start] === mark &&
    bytes[start + 1] === mark &&
    bytes[start + 2] === mark &&
    skipWhile(BLANK, bytes, start + 3, end) === end
  );
}

export function frontmatterBlock({ bytes, frontmatter }: Source): FrontmatterBlock | undefined {
  return (
    frontmatter && {
      text: decode(bytes, frontmatter.start, frontmatter.end),
      line: frontmatter.line,
      isToml: frontmatter.isToml,
    }
  );
}

/** Fast path for typical frontmatter with no problems to report. Returns undefined if the full parser is needed. */
export function plainProperties({ bytes, frontmatter }: Source): JsonObject | undefined {
  if (!frontmatter) return {};
  const { start, end, isToml } = frontmatter;
  return (!isToml && end - start <= MAX_FRONTMATTER_BYTES && parsePlainYamlIn(bytes, start, end)) || undefined;
}

function containsProperties(bytes: Buffer, { start, end, line, isToml }: Extent): boolean {
  return isPropertyMap({ text: decode(bytes, start, Math.min(end, start + MAX_FRONTMATTER_BYTES)), line, isToml });
}

/** Finds the closing fence and moves `place.end` to it. Returns the fence's line number, or NONE. */
function findCloser(bytes: Buffer, place: Extent, mark: number): number {
  let dotsMayClose = mark === DASH;
  for (let at = place.start, line = place.line; at < bytes.length; line++) {
    const end = lineEnd(bytes, at);
    place.end = at;
    if (bytes[at] === mark && isFence(bytes, at, end, mark)) return line;
    if (dotsMayClose && bytes[at] === DOT && isFence(bytes, at, end, DOT)) {
      if (containsProperties(bytes, place)) return line;
      dotsMayClose = false;
    }
    at = end + 1;
  }
  return NONE;
}

/**
 * Explains why Obsidian would ignore this frontmatter. Obsidian requires two bare `---` fences, the first on line 1.
 */
function fenceProblem(bytes: Buffer, place: Extent, closerLine: number): ParseProblem {
  const problem = (line: number, cause: string): ParseProblem => ({ rule: "obsidian-compat", line, cause });
  if (place.isToml) return problem(place.line - 1, "Obsidian does not read TOML frontmatter");
  if (place.line > 2)
    return problem(1, "Obsidian reads frontmatter only on the first line; remove the blank lines above it");
  if (bytes[place.end] === DOT) return problem(closerLine, 'Obsidian does not end frontmatter at "..."; use "---"');
  return problem(
    place.start > FENCE_BYTES ? 1 : closerLine,
    'remove the spaces after "---" so that Obsidian reads the frontmatter',
  );
}

/** Finds where a note's frontmatter and body are. */
export function locateFrontmatter(bytes: Buffer): Source {
  const closer = kernel.bareClosingFence(INPUT, loadBytes(bytes));
  if (closer === NONE) return locateInAnyForm(bytes);
  const frontmatter = { start: FENCE_BYTES, end: closer - INPUT, line: 2, isToml: false };
  const bodyLine = kernel.newlinesIn(INPUT, closer) + 2;
  return { bytes, bodyStart: frontmatter.end + FENCE_BYTES, bodyLine, frontmatter, problem: undefined };
}

export function locateInAnyForm(bytes: Buffer): Source {
  const source: Source = { bytes, bodyStart: 0, bodyLine: 1, frontmatter: undefined, problem: undefined };
  const opener = skipWhile(WHITE, bytes, 0, bytes.length);
  const mark = bytes[opener];
  if ((mark !== DASH && mark !== PLUS) || (opener > 0 && bytes[opener - 1] !== NEWLINE)) return source;
  const openerEnd = lineEnd(bytes, opener);
  if (!isFence(bytes, opener, openerEnd, mark)) return source;

  const place = { start: openerEnd + 1, end: 0, line: 2, isToml: mark === PLUS };
  for (let at = 0; at < opener; at++) if (bytes[at] === NEWLINE) place.line++;
  const closerLine = findCloser(bytes, place, mark);
  if (closerLine === NONE) {
    if (opener === 0 && LOOKS_LIKE_PROPERTY.test(decode(bytes, place.start, lineEnd(bytes, place.start))))
      source.problem = {
        rule: "frontmatter",
        line: 1,
        cause: "the frontmatter is never closed, so it is read as text",
      };
    return source;
  }
  // After leading blank lines, `---` may be a horizontal rule. Treat the block as frontmatter only if it parses as
  // properties.
  if (opener > 0 && !containsProperties(bytes, place)) return source;
  const closerEnd = lineEnd(bytes, place.end);
  const isBare = place.start === FENCE_BYTES && bytes[place.end] === DASH && closerEnd === place.end + "---".length;
  if (!isBare) source.problem = fenceProblem(bytes, place, closerLine);
  source.frontmatter = place;
  source.bodyStart = Math.min(closerEnd + 1, bytes.length);
  source.bodyLine = closerLine + 1;
  return source;
}

/**
 * Returns false if no property can contain a link, so that parsing can be skipped. Any backslash makes it return true,
 * because a YAML escape such as `\x5d` can encode a bracket.
 */
export function frontmatterMayLink({ bytes, frontmatter }: Source): boolean {
  if (!frontmatter) return false;
  const { start, end } = frontmatter;
  for (let at = skipUntil(LINK_MARK, bytes, start, end); at < end; at = skipUntil(LINK_MARK, bytes, at + 1, end)) {
    if (bytes[at] === BACKSLASH || bytes[at + 1] === CLOSE_BRACKET || bytes[at + 1] === OPEN_PAREN) return true;
  }
  return false;
}
