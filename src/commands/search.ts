import { command } from "../cli/command.ts";
import { outputFlags } from "../cli/common-flags.ts";
import { openablePrefix } from "../common/paths.ts";
import type { MatchedLine } from "../common/shapes.ts";
import { countOf } from "../common/text.ts";
import type { QueryContext } from "../core/select/query-context.ts";
import type { Found, Hit } from "../languages/search/hits.ts";
import { previewOf, screenPreviewOf } from "../languages/search/preview.ts";
import type { Lines } from "../output/grid.ts";
import type { Screen } from "../output/screen.ts";
import { grepLines, type MatchedFile } from "../output/views/grep.ts";
import { marked, markersFor, matchedLines } from "../output/views/lines.ts";
import { toggle, wholeNumber } from "../questions/options.ts";
import search from "../questions/search.ts";

const LINES_ON_SCREEN = 3;

function* matchedFiles(context: QueryContext, found: Found, hits: Hit[]): Generator<MatchedFile> {
  let withoutLines = 0;
  for (const { note } of hits) {
    const lines = found.linesOf(note);
    if (lines.length === 0) withoutLines++;
    else yield { path: note.path, text: note.text(), lines };
  }
  if (withoutLines > 0)
    context.notices.hint(
      `${countOf(withoutLines, "note")} matched with no line to show, as by name; --format paths lists every match.`,
    );
}

export default command(search, {
  options: {
    context: wholeNumber("Show n lines around each match", 0, { alias: "C" }),
    ignoreCase: toggle("No effect: a search always ignores case", { alias: "i" }),
  },
  outputFlags: outputFlags("grep"),
  examples: [
    "search 'deep watering'",
    "search 'what eats my seedlings?' --any",
    "search '(slugs OR aphids) -path:Journal'",
    "search '[status:growing] task-todo:stake'",
    "search tomatos --fuzzy",
    "search slugs --format grep -C 1",
  ],
  async run({ context, argument, presenter }, options) {
    const { context: contextLines } = options;
    if (contextLines !== undefined && presenter.format !== "grep" && presenter.format !== "table")
      context.notices.hint(`--format ${presenter.format} has no place for the lines of --context.`);
    const { found, ...answer } = await search.ask(context, options, argument);
    // Cache the last preview, since both the `line` and the `text` column need it.
    let last: { hit: Hit; line: MatchedLine | undefined } | undefined;
    function shownLine(hit: Hit): MatchedLine | undefined {
      if (last?.hit !== hit) last = { hit, line: previewOf(found, hit.note, 1).lines[0] };
      return last.line;
    }
    function previews(hits: Hit[], screen: Screen): Lines {
      const files = hits.map(({ note }) => ({ path: note.path, ...screenPreviewOf(found, note, LINES_ON_SCREEN) }));
      const texts = files.flatMap(({ lines }) => lines.map(({ text }) => text));
      return matchedLines(files, markersFor(found, texts), LINES_ON_SCREEN, screen);
    }
    function grep(hits: Hit[]): Lines {
      const screen = presenter.screen();
      const hasColor = screen.mark("x") !== "x";
      const mark = (text: string): string => (hasColor ? marked(text, markersFor(found, [text]), screen) : text);
      return grepLines(
        matchedFiles(context, found, hits),
        openablePrefix(context.vault.root, process.cwd()),
        contextLines ?? 0,
        screen,
        mark,
      );
    }
    return presenter.show({
      answer,
      noun: "note",
      columns: [
        "path",
        "title",
        "score",
        { name: "line", value: (hit) => shownLine(hit)?.line ?? null },
        { name: "text", value: (hit) => shownLine(hit)?.text ?? null },
      ],
      ...(contextLines === undefined ? { terminal: previews } : { terminal: grep, piped: grep }),
      formats: { grep },
    });
  },
});
