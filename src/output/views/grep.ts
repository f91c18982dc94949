import { memoize } from "../../common/collections.ts";
import { openablePath } from "../../common/paths.ts";
import type { MatchedLine } from "../../common/shapes.ts";
import { newlinesIn } from "../../common/text.ts";
import { lineCursor } from "../../languages/search/lines.ts";
import type { Lines } from "../grid.ts";
import { oneLine, safeLines } from "../safe-text.ts";
import type { Screen } from "../screen.ts";

export interface MatchedFile {
  /** The path in the vault. */
  path: string;
  text: string;
  /** The numbers of the matching lines, ascending. */
  lines: number[];
}

/** Counts lines. A trailing newline does not start another. */
const lineCount = (text: string): number => newlinesIn(text, 0, text.length - 1) + 1;

/**
 * Prints like ripgrep: `path:line:text` for a match, `path-line-text` for context, and `--` between groups. `prefix` is
 * the path from the working directory to the vault.
 */
export function* grepLines(
  files: Iterable<MatchedFile>,
  prefix: string,
  context: number,
  screen: Screen,
  mark: (text: string) => string,
): Lines {
  let isFirst = true;
  for (const { path, text, lines } of files) {
    const [name, textAt, last] = [screen.file(path, oneLine(prefix + path)), lineCursor(text), lineCount(text)];
    let printed = 0;
    for (const [index, match] of lines.entries()) {
      const from = Math.max(printed + 1, match - context);
      if (context > 0 && !isFirst && (printed === 0 || from > printed + 1)) yield "--";
      isFirst = false;
      printed = Math.min(match + context, last, (lines[index + 1] ?? Infinity) - 1);
      for (let line = from; line <= printed; line++) {
        const shown = safeLines(textAt(line));
        yield line === match ? `${name}:${line}:${mark(shown)}` : `${name}-${line}-${shown}`;
      }
    }
  }
}

/** Prints each row as `path:line:text`, with a path that opens from the working directory. */
export function* placeLines(rows: Iterable<MatchedLine & { path: string }>, root: string, screen: Screen): Lines {
  const shown = memoize((path: string) => screen.file(path, oneLine(openablePath(root, path, process.cwd()))));
  for (const { path, line, text } of rows) yield `${shown(path)}:${line}:${oneLine(text)}`;
}
