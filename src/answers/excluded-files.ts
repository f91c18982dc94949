import { tryOrUndefinedAsync } from "../common/errors.ts";
import { formatOption } from "../common/option-names.ts";
import type { QueryContext } from "../core/select/query-context.ts";

/**
 * Adds a hint if Obsidian's "Excluded files" would change the answer, since Dataview and Tasks do search them.
 * `resultOf` runs the query with or without those files, and serializes the result for comparison.
 */
export async function warnIfExcludedFilesMatter(
  context: QueryContext,
  resultOf: (context: QueryContext, noIgnore: boolean) => Promise<string>,
): Promise<void> {
  if (context.skippedNoteCount === 0) return;
  // A forked context keeps this trial's hints and script time apart from the real query's.
  const tried = (noIgnore: boolean): Promise<string | undefined> =>
    tryOrUndefinedAsync(() => resultOf(context.fork(context.graph, { scriptTime: { spentSeconds: 0 } }), noIgnore));
  if ((await tried(false)) !== (await tried(true)))
    context.notices.hint(
      `The plugin also looks in Obsidian's "Excluded files", which changes this answer; ${formatOption("noIgnore")} gives the plugin's.`,
    );
}
