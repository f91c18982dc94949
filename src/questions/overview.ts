import { type Choice, chooser } from "../answers/choose.ts";
import { taskChooser } from "../answers/choose-tasks.ts";
import { overviewOf } from "../answers/overview.ts";
import { countBrokenLinks } from "../check/dead-links.ts";
import type { Overview } from "../common/overview-shape.ts";
import { countTags } from "../core/facts/value-counts.ts";
import type { QueryContext } from "../core/select/query-context.ts";
import type { VaultFile } from "../core/vault/file.ts";
import { Note } from "../core/vault/note.ts";
import { FILTER_OPTIONS } from "./common-options.ts";
import { question } from "./definition.ts";

const MAX_TAGS = 20;

const notesIn = (files: VaultFile[]): Note[] => files.filter((file) => file instanceof Note);

/** The overview minus its tags. The MCP tool uses this, because it counts tags itself, along with the properties. */
export async function overviewWithoutTags(
  context: QueryContext,
  files: VaultFile[],
  choice: Choice,
): Promise<Omit<Overview, "tags">> {
  // A tag filter selects tasks differently from notes, so the filters are built again. The fork discards their
  // duplicate hints.
  const testIn = await taskChooser(context.fork(), choice, () => true);
  const { notes, tasks, ...rest } = overviewOf(context, notesIn(files), testIn);
  return { notes, tasks, brokenLinks: countBrokenLinks(files, context.graph, choice.noIgnore), ...rest };
}

export default question({
  summary: "What is due, what changed and what is broken, on one screen",
  about:
    "Counts the notes, the open, overdue and due tasks, the broken links and the orphans. Also lists the tasks that are due, the notes that were edited last and the commonest tags.",
  options: FILTER_OPTIONS,
  async ask(context, choice): Promise<Overview> {
    const files = context.vault.files.filter((await chooser(context, choice)).file);
    const overview = await overviewWithoutTags(context, files, choice);
    return { ...overview, tags: countTags(notesIn(files)).slice(0, MAX_TAGS) };
  },
});
