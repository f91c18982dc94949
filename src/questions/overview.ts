import { chooser } from "../answers/choose.ts";
import { taskChooser } from "../answers/choose-tasks.ts";
import { overviewOf } from "../answers/overview.ts";
import { countBrokenLinks } from "../check/dead-links.ts";
import type { Overview } from "../common/overview-shape.ts";
import { FILTER_OPTIONS } from "./common-options.ts";
import { question } from "./definition.ts";

export default question({
  summary: "What is due, what changed and what is broken, on one screen",
  about:
    "Counts the notes, the open, overdue and due tasks, the broken links and the orphans. Also lists the tasks that are due, the notes that were edited last and the commonest tags.",
  options: FILTER_OPTIONS,
  async ask(context, choice): Promise<Overview> {
    const { graph, vault } = context;
    const isChosen = (await chooser(context, choice)).file;
    // Tags choose tasks by their own lines. The fork keeps the filters from reporting their failures twice.
    const testIn = await taskChooser(context.fork(), choice, () => true);
    const { notes, tasks, ...rest } = overviewOf(context, vault.notes.filter(isChosen), testIn);
    return {
      notes,
      tasks,
      brokenLinks: countBrokenLinks(vault.files.filter(isChosen), graph, choice.noIgnore),
      ...rest,
    };
  },
});
