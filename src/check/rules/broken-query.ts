import { VoriError } from "../../common/errors.ts";
import { codeOf, languageOf } from "../../render/fences/table.ts";
import { Inquiry } from "../../select/inquiry.ts";
import { holdsPlaceholder } from "../../vault/placeholders.ts";
import type { Check, Fault } from "../fault.ts";

/** A template's query is whole only once the template is filled in. The Tasks plugin has two placeholders of its own. */
const isUnfilled = (query: string): boolean => holdsPlaceholder(query.replace(/\{\{\s*(?:query|preset)\./g, ""));

export const check: Check = async ({ notes, graph, inquiry: { now } }) => {
  // Apart from the asker's, who has no use for hints about queries that are not run.
  const inquiry = new Inquiry(graph, now);
  const faults: Fault[] = [];
  for (const note of notes) {
    for (const fence of note.review.fences) {
      const language = languageOf(fence, graph.vault);
      if (!language || isUnfilled(fence.content)) continue;
      try {
        (await codeOf(language)).check?.(inquiry, fence, note);
      } catch (error) {
        if (!(error instanceof VoriError)) throw error;
        const message = `the ${language.name} block does not parse: ${error.brief}`;
        faults.push({ path: note.path, line: fence.line, message });
      }
    }
  }
  return faults;
};
