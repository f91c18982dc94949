// Creates the runner for a code block, an inline code span or an embedded base.
import { memoizeWeak } from "../../common/collections.ts";
import type { LinkGraph } from "../../core/graph/link-graph.ts";
import { BACKTICK } from "../../core/kernel/codes.ts";
import { byteClass, indexOf, isIn, skipWhile } from "../../core/markdown/bytes.ts";
import type { Fence } from "../../core/markdown/facts.ts";
import type { QueryContext } from "../../core/select/query-context.ts";
import type { InputReader, QueryOptions } from "../../core/select/query-options.ts";
import type { VaultFile } from "../../core/vault/file.ts";
import type { Note } from "../../core/vault/note.ts";
import type { Vault } from "../../core/vault/vault.ts";
import type { Medium } from "../medium.ts";
import { withinStoppedLimit } from "./stopped-scripts.ts";
import { codeOf, type FenceLanguage, inlineLanguagesIn, languageOf, META_BIND_FIELDS } from "./table.ts";

export interface Run extends InputReader {
  /** The note that contains the query. The links of its result are relative to this note. */
  holder: Note;
  /** Runs the query and returns its result as Markdown. Hints are added to `context`. */
  result(context: QueryContext): Promise<string>;
  isScript?: boolean | undefined;
  staysIn?: FenceLanguage["staysIn"] | undefined;
}

/** Returns the key under which queries share cached work. There is one key for each pair of context and link graph. */
const batchesOf = memoizeWeak((_: QueryContext) => memoizeWeak((_: LinkGraph): object => ({})));

/** Runs a query in its own context, so that its hints can be prefixed with its location, `place`. */
export async function runAt(
  context: QueryContext,
  place: string,
  run: Run,
  scriptTime: QueryOptions["scriptTime"],
): Promise<string> {
  const graph = (await context.options.graphFor?.(run)) ?? context.graph;
  // Paths on the command line choose the notes to render. They do not narrow the queries in those notes.
  const own = context.fork(graph, { batch: batchesOf(context)(graph), scriptTime, within: undefined });
  const markdown = await withinStoppedLimit(own, run.isScript === true, run.result);
  context.notices.merge(own.notices, `${place}: `);
  context.notices.skippedExcludedFiles ||= own.notices.skippedExcludedFiles;
  return markdown;
}

/** Returns the runner for a code block, or undefined for ordinary code. */
export function blockRun(vault: Vault, fence: Fence, holder: Note, medium: Medium): Run | undefined {
  const language = languageOf(fence, vault);
  if (!language) return undefined;
  return {
    result: async (context) => (await codeOf(language)).run(context, fence, holder, medium),
    filesRead: async (from) => (await codeOf(language)).filesRead?.(from, fence, holder) ?? [],
    holder,
    isScript: language.isScript,
    staysIn: language.staysIn,
  };
}

export function viewRun(base: VaultFile, name: string | null, holder: Note, medium: Medium): Run {
  return {
    result: async (context) => (await import("./base.ts")).runEmbedded(context, base, name, holder, medium),
    filesRead: async () => [],
    holder,
  };
}

/** Matches code that starts with `=` but is not a Dataview query, such as `==`, `=>` and `=SUM(A1:A9)`. */
const ORDINARY_CODE = /^=(?:[=>~]|[A-Z]+\()/;
const META_BIND_FIELD = /^(?:INPUT|VIEW|BUTTON)\[.*\]$/s;

/** Returns the runner for an inline code span, or undefined for ordinary code. */
export function inlineRun(vault: Vault, code: string, holder: Note, medium: Medium): Run | undefined {
  const text = code.replace(/^ +/, "").trimEnd();
  const isField = medium !== "markdown" && META_BIND_FIELD.test(text) && META_BIND_FIELDS.appliesIn?.(vault);
  const found = isField
    ? { language: META_BIND_FIELDS, prefix: "" }
    : inlineLanguagesIn(vault).find(({ prefix }) => text.startsWith(prefix) && text !== prefix);
  if (!found || (found.prefix === "=" && ORDINARY_CODE.test(text))) return undefined;
  const { language, prefix } = found;
  const content = text.slice(prefix.length);
  return {
    result: async (context) => (await codeOf(language)).runInline?.(context, content, holder, medium) ?? text,
    filesRead: async (from) =>
      (language.isScript && (await codeOf(language)).filesRead?.(from, { content }, holder)) || [],
    holder,
    isScript: language.isScript,
  };
}

/** Bytes to skip after a backtick. Includes `>` because a code span may continue on the next line of a blockquote. */
const BEFORE_CODE = byteClass(" \t\n>");

/** The first bytes of the prefixes that mark an inline query. */
const inlineOpenersIn = memoizeWeak((vault: Vault) =>
  Buffer.from(inlineLanguagesIn(vault).reduce((firsts, { prefix }) => firsts + prefix.charAt(0), "")),
);

/**
 * A fast byte check for inline queries, which saves scanning most notes. It may give false positives, never false
 * negatives.
 */
export function mayHaveInlineQuery(vault: Vault, note: Note): boolean {
  const openers = inlineOpenersIn(vault);
  if (openers.some((byte) => isIn(BEFORE_CODE, byte))) return true;
  const { bytes, bodyStart } = note.source();
  for (let at = indexOf(bytes, BACKTICK, bodyStart); at >= 0; at = indexOf(bytes, BACKTICK, at + 1))
    if (openers.includes(bytes[skipWhile(BEFORE_CODE, bytes, at + 1, bytes.length)] ?? 0)) return true;
  return false;
}
