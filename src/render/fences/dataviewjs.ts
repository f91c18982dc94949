import { memoizeWeak } from "../../common/collections.ts";
import { LinkGraph } from "../../core/graph/link-graph.ts";
import type { Fence } from "../../core/markdown/facts.ts";
import type { QueryContext } from "../../core/select/query-context.ts";
import type { VaultFile } from "../../core/vault/file.ts";
import type { Note } from "../../core/vault/note.ts";
import type { Vault } from "../../core/vault/vault.ts";
import { filesNamedIn } from "../../languages/scripts/dataviewjs/files.ts";
import { checkScript } from "../../languages/scripts/dataviewjs/syntax.ts";
import { chartMarkdown, heatmapMarkdown } from "../charts.ts";
import type { Medium } from "../medium.ts";
import { movedText } from "./moved-text.ts";

async function markdownOf(
  context: QueryContext,
  source: string,
  holder: Note,
  isInline: boolean,
  medium: Medium,
): Promise<string> {
  const { runScript } = await import("../../languages/scripts/dataviewjs/index.ts");
  return runScript(context, source, {
    current: holder,
    isInline,
    relink: (text, from) => movedText(context.graph, text, from, holder),
    writeFigure: (figure, { headers, rows }) =>
      figure.type === "chart"
        ? chartMarkdown({ type: figure.chartType, headers, rows }, medium)
        : heatmapMarkdown({ rows, year: figure.year }, medium),
  }).markdown;
}

export const run = (context: QueryContext, { content }: Fence, holder: Note, medium: Medium): Promise<string> =>
  markdownOf(context, content, holder, false, medium);

export const runInline = (context: QueryContext, text: string, holder: Note): Promise<string> =>
  markdownOf(context, text, holder, true, "markdown");

export const check = (_: QueryContext, { content }: Pick<Fence, "content">): void => checkScript(content);

const graphOf = memoizeWeak((vault: Vault) => new LinkGraph(vault));

export const filesRead = (vault: Vault, { content }: Pick<Fence, "content">, holder: Note): VaultFile[] =>
  filesNamedIn(content, graphOf(vault), holder);
