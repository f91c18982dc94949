import { tryOrUndefined } from "../../common/errors.ts";
import type { Fence } from "../../core/markdown/facts.ts";
import type { QueryContext } from "../../core/select/query-context.ts";
import type { VaultFile } from "../../core/vault/file.ts";
import type { Note } from "../../core/vault/note.ts";
import type { Vault } from "../../core/vault/vault.ts";
import {
  markdownOf,
  parseInline,
  parseQuery,
  requireKnownFunctions,
  runQuery,
} from "../../languages/dataview/index.ts";
import { tablesIn } from "../../languages/dataview/sources.ts";
import { withQueryTimeLimit } from "../../languages/limits/time-limit.ts";
import { movedText } from "./moved-text.ts";

export function run(context: QueryContext, { content }: Fence, holder: Note): string {
  return withQueryTimeLimit(context, () => {
    const result = runQuery(context, parseQuery(content), { current: holder });
    // A calendar omits notes that have no date.
    const rows = result.type === "calendar" ? result.rows.filter(({ cells }) => cells[0] !== null) : result.rows;
    const relink = (text: string, from: Note): string => movedText(context.graph, text, from, holder);
    return markdownOf({ ...result, rows }, { isInNote: true, relink }) || "No results.";
  });
}

export function runInline(context: QueryContext, text: string, holder: Note): string {
  return withQueryTimeLimit(context, () =>
    markdownOf(runQuery(context, parseInline(text), { current: holder }), { isInNote: true }),
  );
}

export function check(_: QueryContext, { content }: Fence): void {
  requireKnownFunctions(parseQuery(content));
}

export function filesRead(vault: Vault, { content }: Pick<Fence, "content">, holder: Note): VaultFile[] {
  const from = tryOrUndefined(() => parseQuery(content))?.from;
  return from ? tablesIn(from, vault, holder) : [];
}
