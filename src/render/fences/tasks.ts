import type { Fence } from "../../core/markdown/facts.ts";
import type { QueryContext } from "../../core/select/query-context.ts";
import type { Note } from "../../core/vault/note.ts";
import { withQueryTimeLimit } from "../../languages/limits/time-limit.ts";
import {
  checkedFunctions,
  parseTaskQuery,
  runTaskQuery,
  TaskQueryError,
  taskResultAsMarkdown,
} from "../../languages/tasks/index.ts";
import { movedText } from "./moved-text.ts";

export function run(context: QueryContext, { content }: Fence, holder: Note): string {
  return withQueryTimeLimit(context, () => {
    const query = parseTaskQuery(context, content, holder);
    for (const notice of query.warnings) context.notices.hint(notice);
    const relink = (text: string, from: Note): string => movedText(context.graph, text, from, holder);
    return taskResultAsMarkdown(runTaskQuery(context, query), relink);
  });
}

/**
 * Checks a Tasks query. Skips one with JavaScript in a placeholder, since it cannot be parsed without running that
 * code.
 */
export function check(context: QueryContext, { content }: Fence, holder: Note): void {
  try {
    const withoutScripts = context.fork(context.graph, { runsScripts: false });
    checkedFunctions(
      context.fork(context.graph, { scriptTime: { spentSeconds: 0 } }),
      parseTaskQuery(withoutScripts, content, holder),
    );
  } catch (error) {
    if (!(error instanceof TaskQueryError && error.needsJavaScript)) throw error;
  }
}
