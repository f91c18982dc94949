import { unlessFailing } from "../../common/errors.ts";
import type { Fence } from "../../core/markdown/facts.ts";
import type { Inquiry } from "../../core/select/inquiry.ts";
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
import { movedText } from "./moved-text.ts";

export function run(inquiry: Inquiry, { content }: Fence, holder: Note): string {
  const result = runQuery(inquiry, parseQuery(content), { current: holder });
  // A calendar has no place for a note without a day.
  const rows = result.type === "calendar" ? result.rows.filter(({ cells }) => cells[0] !== null) : result.rows;
  const relink = (text: string, from: Note): string => movedText(inquiry.graph, text, from, holder);
  return markdownOf({ ...result, rows }, { isInNote: true, relink }) || "No results.";
}

export function runInline(inquiry: Inquiry, text: string, holder: Note): string {
  return markdownOf(runQuery(inquiry, parseInline(text), { current: holder }), { isInNote: true });
}

export function check(_: Inquiry, { content }: Fence): void {
  requireKnownFunctions(parseQuery(content));
}

export function filesRead(vault: Vault, { content }: Fence, holder: Note): VaultFile[] {
  const from = unlessFailing(() => parseQuery(content))?.from;
  return from ? tablesIn(from, vault, holder) : [];
}
