import { unlessRejected } from "../common/errors.ts";
import { spellOption } from "../common/spelling.ts";
import type { Inquiry } from "../core/select/inquiry.ts";

/**
 * The Dataview and Tasks plugins also look in Obsidian's "Excluded files". This says so if that changes the answer.
 * `resultOf` runs the query, with or without those files, and gives a text that is the same for the same result.
 */
export async function hintAtExcludedFiles(
  inquiry: Inquiry,
  resultOf: (inquiry: Inquiry, noIgnore: boolean) => Promise<string>,
): Promise<void> {
  if (inquiry.hiddenNotes === 0) return;
  const { graph, within } = inquiry;
  // An inquiry of its own keeps the hints of this run from the asker.
  const tried = (noIgnore: boolean): Promise<string | undefined> =>
    unlessRejected(() => resultOf(Object.assign(inquiry.about(graph), { within }), noIgnore));
  if ((await tried(false)) !== (await tried(true)))
    inquiry.hint(
      `The plugin also looks in Obsidian's "Excluded files", which changes this answer; ${spellOption("noIgnore")} gives the plugin's.`,
    );
}
