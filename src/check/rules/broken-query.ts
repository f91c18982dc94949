import { QueryError, VoriError } from "../../common/errors.ts";
import { newlinesIn } from "../../common/text.ts";
import { QueryContext } from "../../core/select/query-context.ts";
import type { VaultFile } from "../../core/vault/file.ts";
import type { Note } from "../../core/vault/note.ts";
import { hasPlaceholder } from "../../core/vault/placeholders.ts";
import { NoSandbox } from "../../languages/scripts/sandbox/errors.ts";
import { inlineScriptsIn } from "../../render/fences/inline-scripts.ts";
import { codeOf, languageOf } from "../../render/fences/table.ts";
import { withBlocks } from "../../render/fences/within-blocks.ts";
import type { Check, Violation } from "../violation.ts";

/**
 * True if a query contains template placeholders. `{{query.…}}` and `{{preset.…}}` are Tasks syntax and do not count.
 */
const isUnfilled = (query: string): boolean => hasPlaceholder(query.replace(/\{\{\s*(?:query|preset)\./g, ""));

/** Returns the parse errors in a `.base` file, each at the line of the failing expression if that can be found. */
async function violationsInBase(context: QueryContext, file: VaultFile): Promise<Violation[]> {
  const text = file.text();
  if (isUnfilled(text)) return [];
  const { findBaseErrors } = await import("../../languages/bases/check.ts");
  return findBaseErrors(context, text, file.path, 1).map((error) => {
    const at = error instanceof QueryError ? text.indexOf(error.source) : -1;
    const line = at < 0 ? null : 1 + newlinesIn(text, 0, at);
    return { path: file.path, line, message: `the base does not parse: ${error.brief}` };
  });
}

export const check: Check = async ({ files, notes, graph, context: outerContext }) => {
  // Use a separate context to discard hints: the queries are only parsed here, so their hints would be noise.
  const context = new QueryContext(graph, { now: outerContext.now });
  const violations: Violation[] = [];
  const parse = (note: Note, line: number, subject: string, work: () => void): void => {
    try {
      work();
    } catch (error) {
      if (!(error instanceof VoriError)) throw error;
      if (error instanceof NoSandbox)
        outerContext.notices.hint(`The functions of Tasks queries were not checked: ${error.message}.`);
      else violations.push({ path: note.path, line, message: `${subject} does not parse: ${error.brief}` });
    }
  };
  for (const note of notes) {
    for (const fence of withBlocks(note.review, graph.vault).flatMap(({ fences }) => fences)) {
      const language = languageOf(fence, graph.vault);
      if (!language || isUnfilled(fence.content)) continue;
      const code = await codeOf(language);
      parse(note, fence.line, `the ${language.name} block`, () => code.check?.(context, fence, note));
    }
    for (const script of inlineScriptsIn(note.source(), graph.vault)) {
      const code = await import("../../render/fences/dataviewjs.ts");
      if (!isUnfilled(script.content)) parse(note, script.line, "the inline script", () => code.check(context, script));
    }
  }
  for (const file of files) if (file.extension === "base") violations.push(...(await violationsInBase(context, file)));
  return violations;
};
