import { wikilinksOf } from "../answers/note-object.ts";
import { sourceLines } from "../answers/source-lines.ts";
import { command } from "../cli/command.ts";
import { outputFlagsWithGrep } from "../cli/common-flags.ts";
import { linkAddress } from "../core/markdown/links.ts";
import { fittedTable } from "../output/table.ts";
import links from "../questions/links.ts";

export default command(links, {
  outputFlags: outputFlagsWithGrep(),
  examples: ["links Tomatoes", "links 'Raised beds' --select target,status"],
  async run({ context, argument, presenter }, options) {
    const { file, ...answer } = await links.ask(context, options, argument);
    return presenter.show({
      answer,
      noun: "link",
      columns: ["line", "kind", { name: "target", value: linkAddress }, "path"],
      document: (links) => ({ note: file.name, path: file.path, wikilinks: wikilinksOf(file), links }),
      formats: {
        grep: (links) =>
          presenter.grep(
            sourceLines(
              context.vault,
              links.map(({ line }) => ({ path: file.path, line })),
            ),
          ),
      },
      terminal(links, screen) {
        const rows = links.map((link) => [
          link.line,
          link.embed ? "embed" : link.kind,
          linkAddress(link),
          link.path ?? (answer.leadElsewhere.has(link) ? "(not a file of the vault)" : "(unresolved)"),
          link.property,
        ]);
        const headers = ["line", "kind", "target", "path"];
        if (links.some(({ property }) => property !== null)) headers.push("property");
        return fittedTable({ headers, rows }, screen);
      },
    });
  },
});
