// Finds the way to run a block, a code span or an embedded base.
import { BACKTICK } from "../../core/kernel/codes.ts";
import { byteClass, indexOf, isIn, skipWhile } from "../../core/markdown/bytes.ts";
import type { Fence } from "../../core/markdown/facts.ts";
import type { Inquiry } from "../../core/select/inquiry.ts";
import type { VaultFile } from "../../core/vault/file.ts";
import type { Note } from "../../core/vault/note.ts";
import type { Vault } from "../../core/vault/vault.ts";
import type { Medium } from "../medium.ts";
import { codeOf, inlineLanguagesIn, languageOf } from "./table.ts";

export interface Run {
  /** Gives the result of one query as Markdown, and leaves its hints with the inquiry. */
  result(inquiry: Inquiry): Promise<string>;
  isScript?: boolean | undefined;
}

/** Each query has an inquiry of its own, so that its hints can say where it stands. */
export async function runAt(
  inquiry: Inquiry,
  place: string,
  run: Run,
  scriptTime: Inquiry["scriptTime"],
): Promise<string> {
  const own = Object.assign(inquiry.about(inquiry.graph), { batch: inquiry, scriptTime });
  const markdown = await run.result(own);
  inquiry.heed(own, `${place}: `);
  inquiry.heedsExcludedFiles ||= own.heedsExcludedFiles;
  return markdown;
}

/** Nothing for ordinary code. */
export function blockRun(vault: Vault, fence: Fence, holder: Note, medium: Medium): Run | undefined {
  const language = languageOf(fence, vault);
  if (!language) return undefined;
  return {
    result: async (inquiry) => (await codeOf(language)).run(inquiry, fence, holder, medium),
    isScript: language.isScript,
  };
}

export function viewRun(base: VaultFile, name: string | null, holder: Note, medium: Medium): Run {
  return { result: async (inquiry) => (await import("./base.ts")).runEmbedded(inquiry, base, name, holder, medium) };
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
    result: async (inquiry) => (await codeOf(language)).runInline?.(inquiry, text.slice(prefix.length), holder) ?? text,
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
