import { command } from "../cli/command.ts";
import { matchedLines, textMarker } from "../output/views/lines.ts";
import backlinks from "../questions/backlinks.ts";

export default command(backlinks, {
  examples: ["backlinks Compost", "backlinks Compost --mentions"],
  async run({ inquiry, argument, presenter }, options) {
    const answer = await backlinks.ask(inquiry, options, argument);
    // A Markdown link spells spaces as `%20`.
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
      terminal: (rows, screen) => matchedLines(rows, spellings, 5, screen),
    });
  },
});
