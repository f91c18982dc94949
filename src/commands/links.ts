import { wikilinksOf } from "../answers/note-object.ts";
import { CHOOSING, NOTE_ARGUMENT, shaping } from "../cli/common-flags.ts";
import type { Command } from "../cli/command.ts";
import type { OutgoingLink } from "../common/shapes.ts";
import { fittedTable } from "../output/table.ts";
import { askLinks } from "../questions/links.ts";

const spelling = ({ target, subpath }: OutgoingLink): string => (subpath === null ? target : `${target}#${subpath}`);

export default {
  argument: NOTE_ARGUMENT,
  flags: { ...CHOOSING, ...shaping() },
  examples: ["links Tomatoes", "links 'Raised beds' --select target,status"],
  async run({ inquiry, argument, choice, presenter }) {
    const { file, answer } = await askLinks(inquiry, argument, choice);
    return presenter.show({
      answer,
      noun: "link",
      columns: ["line", "kind", { name: "target", value: spelling }, "path"],
      document: (links) => ({ note: file.name, path: file.path, wikilinks: wikilinksOf(file), links }),
      terminal(links, screen) {
        const rows = links.map((link) => [
          link.line,
          link.embed ? "embed" : link.kind,
          spelling(link),
          link.path ?? "(unresolved)",
        ]);
        return fittedTable({ headers: ["line", "kind", "target", "path"], rows }, screen);
      },
    });
  },
} satisfies Command;
