import { plainAnswer } from "../answers/answer.ts";
import { command } from "../cli/command.ts";
import { outputFlags } from "../cli/common-flags.ts";
import { shellQuote } from "../common/option-names.ts";
import { safeLines } from "../output/safe-text.ts";
import type { Screen } from "../output/screen.ts";
import { noteOverview } from "../output/views/note.ts";
import note, { askPassage, detailsOf } from "../questions/note.ts";
import { toggle } from "../questions/options.ts";

const { count: _, ...ONE_ROW } = outputFlags();

export default command(note, {
  options: { body: toggle("Print the text after the frontmatter") },
  outputFlags: ONE_ROW,
  examples: ["show Tomatoes", "show 'Tomatoes#Watering'", "show 'Seed order' --json --select tables"],
  async run({ context, argument, presenter }, { body, select, template }) {
    const passage = askPassage(context, argument);
    const isText = presenter.format === "md" || (presenter.format === "table" && (body || passage.range !== undefined));
    if (isText && passage.text === "") context.notices.hint(`"${passage.note.path}" has no text after its properties.`);
    if (isText && !select && !template) return presenter.print(passage.text === "" ? [] : [safeLines(passage.text)]);
    const details = detailsOf(context, passage);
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
      legend: `For its text: vori render ${shellQuote(argument)}`,
    });
  },
});
