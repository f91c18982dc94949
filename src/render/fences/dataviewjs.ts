import { rememberingWeakly } from "../../common/collections.ts";
import { LinkGraph } from "../../graph/link-graph.ts";
import { filesNamedIn } from "../../languages/dataviewjs/files.ts";
import { checkScript, runScript } from "../../languages/dataviewjs/index.ts";
import type { Fence } from "../../markdown/facts.ts";
import type { Inquiry } from "../../select/inquiry.ts";
import type { VaultFile } from "../../vault/file.ts";
import type { Note } from "../../vault/note.ts";
import type { Vault } from "../../vault/vault.ts";
import { movedText } from "./moved-text.ts";

function markdownOf(inquiry: Inquiry, source: string, holder: Note, isInline: boolean): string {
  const relink = (text: string, from: Note): string => movedText(inquiry.graph, text, from, holder);
  return runScript(inquiry, source, { current: holder, isInline, relink }).markdown;
}

export const run = (inquiry: Inquiry, { content }: Fence, holder: Note): string =>
  markdownOf(inquiry, content, holder, false);

export const runInline = (inquiry: Inquiry, text: string, holder: Note): string =>
  markdownOf(inquiry, text, holder, true);

/** With an inquiry of its own, it does not use up the time of other scripts. */
export const check = (inquiry: Inquiry, { content }: Pick<Fence, "content">): void =>
  checkScript(inquiry.about(inquiry.graph), content);

const graphOf = rememberingWeakly((vault: Vault) => new LinkGraph(vault));

export const filesRead = (vault: Vault, { content }: Pick<Fence, "content">, holder: Note): VaultFile[] =>
  filesNamedIn(content, graphOf(vault), holder);
