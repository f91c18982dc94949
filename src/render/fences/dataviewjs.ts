import { rememberingWeakly } from "../../common/collections.ts";
import { LinkGraph } from "../../core/graph/link-graph.ts";
import type { Fence } from "../../core/markdown/facts.ts";
import type { Inquiry } from "../../core/select/inquiry.ts";
import type { VaultFile } from "../../core/vault/file.ts";
import type { Note } from "../../core/vault/note.ts";
import type { Vault } from "../../core/vault/vault.ts";
import { filesNamedIn } from "../../languages/scripts/dataviewjs/files.ts";
import { checkScript } from "../../languages/scripts/dataviewjs/syntax.ts";
import { movedText } from "./moved-text.ts";

async function markdownOf(inquiry: Inquiry, source: string, holder: Note, isInline: boolean): Promise<string> {
  const { runScript } = await import("../../languages/scripts/dataviewjs/index.ts");
  const relink = (text: string, from: Note): string => movedText(inquiry.graph, text, from, holder);
  return runScript(inquiry, source, { current: holder, isInline, relink }).markdown;
}

export const run = (inquiry: Inquiry, { content }: Fence, holder: Note): Promise<string> =>
  markdownOf(inquiry, content, holder, false);

export const runInline = (inquiry: Inquiry, text: string, holder: Note): Promise<string> =>
  markdownOf(inquiry, text, holder, true);

export const check = (_: Inquiry, { content }: Pick<Fence, "content">): void => checkScript(content);

const graphOf = rememberingWeakly((vault: Vault) => new LinkGraph(vault));

export const filesRead = (vault: Vault, { content }: Pick<Fence, "content">, holder: Note): VaultFile[] =>
  filesNamedIn(content, graphOf(vault), holder);
