// Finds the way to run a block, a code span or an embedded base.
import { BACKTICK } from "../../core/kernel/codes.ts";
import { byteClass, indexOf, isIn, skipWhile } from "../../core/markdown/bytes.ts";
import type { Fence } from "../../core/markdown/facts.ts";
import type { QueryContext } from "../../core/select/query-context.ts";
import type { QueryOptions } from "../../core/select/query-options.ts";
import type { VaultFile } from "../../core/vault/file.ts";
import type { Note } from "../../core/vault/note.ts";
import type { Vault } from "../../core/vault/vault.ts";
import type { Medium } from "../medium.ts";
import { codeOf, inlineLanguagesIn, languageOf } from "./table.ts";

export interface Run {
  /** Gives the result of one query as Markdown, and leaves its hints with the query context. */
  result(context: QueryContext): Promise<string>;
  isScript?: boolean | undefined;
}

/** Each query has a query context of its own, so that its hints can say where it stands. */
export async function runAt(
  context: QueryContext,
  place: string,
  run: Run,
  scriptTime: QueryOptions["scriptTime"],
): Promise<string> {
  // Paths on the command line choose the notes to render. They do not narrow the queries in those notes.
  const own = context.fork(context.graph, { batch: context, scriptTime, within: undefined });
  const markdown = await run.result(own);
  context.notices.merge(own.notices, `${place}: `);
  context.notices.skippedExcludedFiles ||= own.notices.skippedExcludedFiles;
  return markdown;
}

/** Nothing for ordinary code. */
export function blockRun(vault: Vault, fence: Fence, holder: Note, medium: Medium): Run | undefined {
  const language = languageOf(fence, vault);
  if (!language) return undefined;
  return {
    result: async (context) => (await codeOf(language)).run(context, fence, holder, medium),
    isScript: language.isScript,
  };
}

export function viewRun(base: VaultFile, name: string | null, holder: Note, medium: Medium): Run {
  return { result: async (context) => (await import("./base.ts")).runEmbedded(context, base, name, holder, medium) };
}

/** Notes about programming are full of `==`, `=>` and `=SUM(A1:A9)`. */
const ORDINARY_CODE = /^=(?:[=>~]|[A-Z]+\()/;

/** Nothing for ordinary code. */
export function inlineRun(vault: Vault, code: string, holder: Note): Run | undefined {
  const text = code.replace(/^ +/, "").trimEnd();
  const found = inlineLanguagesIn(vault).find(({ prefix }) => text.startsWith(prefix) && text !== prefix);
  if (!found || (found.prefix === "=" && ORDINARY_CODE.test(text))) return undefined;
  const { language, prefix } = found;
  return {
    result: async (context) => (await codeOf(language)).runInline?.(context, text.slice(prefix.length), holder) ?? text,
    isScript: language.isScript,
  };
}

/** A code span may go on in the next line of a quote. */
const BEFORE_CODE = byteClass(" \t\n>");

/** A quick look at the bytes, which spares most notes a scan. It can err only by saying yes. */
export function mayHoldInline(vault: Vault, note: Note): boolean {
  const openers = Buffer.from(inlineLanguagesIn(vault).reduce((firsts, { prefix }) => firsts + prefix.charAt(0), ""));
  if (openers.some((byte) => isIn(BEFORE_CODE, byte))) return true;
  const { bytes, bodyStart } = note.source();
  for (let at = indexOf(bytes, BACKTICK, bodyStart); at >= 0; at = indexOf(bytes, BACKTICK, at + 1))
    if (openers.includes(bytes[skipWhile(BEFORE_CODE, bytes, at + 1, bytes.length)] ?? 0)) return true;
  return false;
}
