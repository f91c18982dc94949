import { newlinesIn } from "../../common/text.ts";
import { lineCursor } from "../../languages/search/lines.ts";
import type { Lines } from "../grid.ts";
import { oneLine, safeLines } from "../safe-text.ts";
import type { Screen } from "../screen.ts";

export interface MatchedFile {
  path: string;
  text: string;
  /** The numbers of the matching lines, ascending. */
  lines: number[];
}

/** Counts lines. A trailing newline does not start another. */
const lineCount = (text: string): number => newlinesIn(text, 0, text.length - 1) + 1;

/** Prints like ripgrep: `path:line:text` for a match, `path-line-text` for context, and `--` between groups. */
export function* grepLines(
  files: Iterable<MatchedFile>,
  context: number,
  screen: Screen,
  mark: (text: string) => string,
): Lines {
  let isFirst = true;
  for (const { path, text, lines } of files) {
    const [name, textAt, last] = [screen.path(oneLine(path)), lineCursor(text), lineCount(text)];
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
