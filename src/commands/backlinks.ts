import { command } from "../cli/command.ts";
import { outputFlagsWithGrep } from "../cli/common-flags.ts";
import type { Backlink, MatchedLine } from "../common/shapes.ts";
import { matchedLines, textMarker } from "../output/views/lines.ts";
import backlinks from "../questions/backlinks.ts";

/** Prefixes frontmatter list items with their property's key, which is on an earlier line. */
const withKeys = ({ path, lines }: Backlink): { path: string; lines: MatchedLine[] } => ({
  path,
  lines: lines.map(({ line, text, property }) => ({
    line,
    text: property === undefined || text.startsWith(property) ? text : `${property}: ${text.replace(/^- +/, "")}`,
  })),
});

export default command(backlinks, {
  outputFlags: outputFlagsWithGrep(),
  examples: ["backlinks Compost", "backlinks Compost --mentions"],
  async run({ context, argument, presenter }, options) {
    const answer = await backlinks.ask(context, options, argument);
    // Also highlight the name as a Markdown link writes it, with `%20` for spaces.
    const spellings = answer.names
      .flatMap((name) => [name, name.replaceAll(" ", "%20")])
      .map((name) => textMarker(name.normalize("NFC")));
    return presenter.show({
      answer,
      noun: "file",
      columns: [
        "path",
        { name: "line", value: ({ lines }) => lines[0]?.line ?? null },
        { name: "text", value: ({ lines }) => lines[0]?.text ?? null },
      ],
      document: (rows) => ({ target: argument, path: answer.file?.path ?? null, backlinks: rows }),
      terminal: (rows, screen) => matchedLines(rows.map(withKeys), spellings, 5, screen),
      formats: {
        grep: (rows) => presenter.grep(rows.flatMap(({ path, lines }) => lines.map((line) => ({ path, ...line })))),
      },
    });
  },
});
