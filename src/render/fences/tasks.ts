import type { Fence } from "../../core/markdown/facts.ts";
import type { Inquiry } from "../../core/select/inquiry.ts";
import type { Note } from "../../core/vault/note.ts";
import {
  checkedFunctions,
  parseTaskQuery,
  runTaskQuery,
  TaskQueryError,
  taskResultAsMarkdown,
} from "../../languages/tasks/index.ts";
import { movedText } from "./moved-text.ts";

export function run(inquiry: Inquiry, { content }: Fence, holder: Note): string {
  const query = parseTaskQuery(inquiry, content, holder);
  for (const remark of query.remarks) inquiry.hint(remark);
  const relink = (text: string, from: Note): string => movedText(inquiry.graph, text, from, holder);
  return taskResultAsMarkdown(runTaskQuery(inquiry, query), relink);
}

/** A placeholder that holds JavaScript is not run, so nothing can be said of its query. */
export function check(inquiry: Inquiry, { content }: Fence, holder: Note): void {
  try {
    const withoutScripts = Object.assign(inquiry.about(inquiry.graph), { runsScripts: false });
    checkedFunctions(inquiry.about(inquiry.graph), parseTaskQuery(withoutScripts, content, holder));
  } catch (error) {
    if (!(error instanceof TaskQueryError && error.needsJavaScript)) throw error;
  }
}
