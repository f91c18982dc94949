import { MAX_FRONTMATTER_BYTES } from "../../common/limits.ts";
import { BLANK, DASH, DOT, decode, find, lineEnd, NEWLINE, NONE, PLUS, skipWhile, WHITE } from "../codes.ts";
import type { Document } from "../scan.ts";
import { type FrontmatterBlock, isPropertyMap } from "./parse.ts";
import type { Remark } from "./parsed.ts";

export interface Source extends Document {
  frontmatter: (Omit<FrontmatterBlock, "text"> & { start: number; end: number }) | undefined;
  remarks: Remark[];
}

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

/** Finds where a note's frontmatter and body are. */
export function locateFrontmatter(bytes: Buffer): Source {
  const source: Source = { bytes, bodyStart: 0, bodyLine: 1, frontmatter: undefined, remarks: [] };
  const opener = skipWhile(WHITE, bytes, 0, bytes.length);
  const mark = bytes[opener];
  if ((mark !== DASH && mark !== PLUS) || (opener > 0 && bytes[opener - 1] !== NEWLINE)) return source;
  const openerEnd = lineEnd(bytes, opener);
  if (!isFence(bytes, opener, openerEnd, mark)) return source;

  let openerLine = 1;
  for (let at = 0; at < opener; at++) if (bytes[at] === NEWLINE) openerLine++;
  const frontmatter = { start: openerEnd + 1, end: 0, line: openerLine + 1, isToml: mark === PLUS };
  const holdsProperties = (): boolean => {
    const text = decode(bytes, frontmatter.start, Math.min(frontmatter.end, frontmatter.start + MAX_FRONTMATTER_BYTES));
    return isPropertyMap({ ...frontmatter, text });
  };

  let dotsMayClose = mark === DASH;
  for (let at = frontmatter.start, line = frontmatter.line; at < bytes.length; line++) {
    const end = lineEnd(bytes, at);
    frontmatter.end = at;
    let byDots = false;
    if (dotsMayClose && isFence(bytes, at, end, DOT)) {
      dotsMayClose = false;
      byDots = holdsProperties();
    }
    if (byDots || isFence(bytes, at, end, mark)) {
      // Two rules around prose look the same, so the forms that Obsidian does not know must hold properties.
      if (opener > 0 && !holdsProperties()) return source;
      const differs = (where: number, cause: string): number =>
        source.remarks.push({ rule: "obsidian-compat", line: where, cause });
      if (mark === PLUS) differs(openerLine, "Obsidian does not read TOML frontmatter");
      else if (opener > 0)
        differs(1, "Obsidian reads frontmatter only on the first line; remove the blank lines above it");
      else if (byDots) differs(line, 'Obsidian does not end frontmatter at "..."; use "---"');
      else if (openerEnd > opener + 3 || end > at + 3)
        differs(end > at + 3 ? line : 1, 'remove the spaces after "---" so that Obsidian reads the frontmatter');
      source.frontmatter = frontmatter;
      source.bodyStart = Math.min(end + 1, bytes.length);
      source.bodyLine = line + 1;
      return source;
    }
    at = end + 1;
  }
  if (opener === 0 && LOOKS_LIKE_PROPERTY.test(decode(bytes, frontmatter.start, lineEnd(bytes, frontmatter.start)))) {
    source.remarks.push({
      rule: "frontmatter",
      line: 1,
      cause: "the frontmatter is never closed, so it is read as text",
    });
  }
  return source;
}

/** False when no property can hold a link, which spares the parse. A backslash may begin an escaped bracket. */
export function frontmatterMayLink({ bytes, frontmatter }: Source): boolean {
  if (!frontmatter) return false;
  return ["[[", "](", "\\"].some((text) => find(bytes, frontmatter.start, frontmatter.end, text) !== NONE);
}
