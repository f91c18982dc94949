import { plainAnswer } from "../answers/answer.ts";
import { NOTE_ARGUMENT, shaping } from "../cli/common-flags.ts";
import { type Command, toggle } from "../cli/command.ts";
import { safeLines } from "../output/safe-text.ts";
import type { Screen } from "../output/screen.ts";
import { noteOverview } from "../output/views/note.ts";
import { askPassage, detailsOf } from "../questions/note.ts";

const { sort: _sort, limit: _limit, count: _count, ...ONE_ROW } = shaping();

export default {
  argument: { ...NOTE_ARGUMENT, description: "A note, note#Heading or note#^id" },
  flags: { body: toggle("Print the text after the frontmatter"), ...ONE_ROW },
  examples: ["show Tomatoes", "show 'Tomatoes#Watering'", "show 'Seed order' --json --select tables"],
  async run({ args, inquiry, argument, presenter }) {
    const passage = askPassage(inquiry, argument);
    const isText =
      presenter.format === "md" || (presenter.format === "table" && (args.has("body") || passage.range !== undefined));
    if (isText && !args.has("select") && !args.has("template"))
      return presenter.print(passage.text === "" ? [] : [safeLines(passage.text)]);
    const details = detailsOf(inquiry, passage);
    const overview = (_: unknown, screen: Screen): Iterable<string> => noteOverview(details, screen);
    return presenter.show({
      answer: plainAnswer(
        [details],
        ["body", "headings", "tasks", "tables", "fields", "backlinks"],
        () => passage.note,
      ),
      noun: "note",
      columns: ["path", "title", "tags", "links"],
      document: () => details,
      terminal: overview,
      piped: overview,
      footer: null,
    });
  },
} satisfies Command;
