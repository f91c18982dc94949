import { unlessRejected } from "../common/errors.ts";
import { formatOption } from "../common/option-names.ts";
import type { QueryContext } from "../core/select/query-context.ts";

/**
 * The Dataview and Tasks plugins also look in Obsidian's "Excluded files". This says so if that changes the answer.
 * `resultOf` runs the query, with or without those files, and gives a text that is the same for the same result.
 */
export async function hintAtExcludedFiles(
  context: QueryContext,
  resultOf: (context: QueryContext, noIgnore: boolean) => Promise<string>,
): Promise<void> {
  if (context.skippedNoteCount === 0) return;
  // A forked context keeps this trial's hints and script time apart from the real query's.
  const tried = (noIgnore: boolean): Promise<string | undefined> =>
    unlessRejected(() => resultOf(context.fork(context.graph, { scriptTime: { spentSeconds: 0 } }), noIgnore));
  if ((await tried(false)) !== (await tried(true)))
    context.notices.hint(
      `The plugin also looks in Obsidian's "Excluded files", which changes this answer; ${formatOption("noIgnore")} gives the plugin's.`,
    );
}
