import { QueryError, VoriError } from "../../common/errors.ts";
import { newlinesIn } from "../../common/text.ts";
import type { Fence } from "../../core/markdown/facts.ts";
import { QueryContext } from "../../core/select/query-context.ts";
import type { VaultFile } from "../../core/vault/file.ts";
import { Note } from "../../core/vault/note.ts";
import { hasPlaceholder } from "../../core/vault/placeholders.ts";
import { NoSandbox } from "../../languages/scripts/sandbox/errors.ts";
import { type InlineScript, inlineScriptsIn } from "../../render/fences/inline-scripts.ts";
import { codeOf, type FenceLanguage, languageOf } from "../../render/fences/table.ts";
import { withBlocks } from "../../render/fences/within-blocks.ts";
import type { CreateChecker, Violation } from "../violation.ts";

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

type Query = { note: Note; fence: Fence; language: FenceLanguage } | { note: Note; script: InlineScript };

/** Throws a `VoriError` if the query does not parse. */
async function parse(query: Query, context: QueryContext): Promise<void> {
  if ("script" in query) (await import("../../render/fences/dataviewjs.ts")).check(context, query.script);
  else (await codeOf(query.language)).check?.(context, query.fence, query.note);
}

export const checker: CreateChecker = ({ graph }) => {
  const { vault } = graph;
  const queries: Query[] = [];
  return {
    visit({ file: note, review }) {
      if (!(note instanceof Note) || !review) return;
      for (const fence of review.fences.length > 0 ? withBlocks(review, vault).flatMap(({ fences }) => fences) : []) {
        const language = languageOf(fence, vault);
        if (language && !isUnfilled(fence.content)) queries.push({ note, fence, language });
      }
      for (const script of inlineScriptsIn(note.source(), vault))
        if (!isUnfilled(script.content)) queries.push({ note, script });
    },
    async violations({ files, covers, context: { now, notices } }) {
      // Use a separate context to discard hints: the queries are only parsed here, so their hints would be noise.
      const context = new QueryContext(graph, { now });
      const violations: Violation[] = [];
      for (const query of queries.filter(({ note }) => covers(note.path))) {
        try {
          await parse(query, context);
        } catch (error) {
          if (!(error instanceof VoriError)) throw error;
          const [{ line }, subject] =
            "script" in query ? [query.script, "the inline script"] : [query.fence, `the ${query.language.name} block`];
          if (error instanceof NoSandbox)
            notices.hint(`The functions of Tasks queries were not checked: ${error.message}.`);
          else violations.push({ path: query.note.path, line, message: `${subject} does not parse: ${error.brief}` });
        }
      }
      for (const file of files)
        if (file.extension === "base") violations.push(...(await violationsInBase(context, file)));
      return violations;
    },
  };
};
