import { tryOrUndefined, tryOrUndefinedAsync } from "../common/errors.ts";
import { formatOption } from "../common/option-names.ts";
import type { QueryContext } from "../core/select/query-context.ts";

/**
 * Adds a hint if Obsidian's "Excluded files" would change the result, since Dataview and Tasks do search them.
 * `runWithExcluded` runs the query again with those files, and `serialize` makes two results comparable.
 */
export async function warnIfExcludedFilesMatter<Result>(
  context: QueryContext,
  result: Result,
  runWithExcluded: (context: QueryContext) => Promise<Result>,
  serialize: (result: Result) => string,
): Promise<void> {
  if (context.skippedNoteCount === 0) return;
  // A forked context keeps this trial's hints and script time apart from the real query's.
  const trial = context.fork(context.graph, { scriptTime: { spentSeconds: 0 } });
  const withExcluded = await tryOrUndefinedAsync(async () => serialize(await runWithExcluded(trial)));
  if (withExcluded !== tryOrUndefined(() => serialize(result)))
    context.notices.hint(
      `The plugin also looks in Obsidian's "Excluded files", which changes this answer; ${formatOption("noIgnore")} gives the plugin's.`,
    );
}
