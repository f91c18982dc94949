import { chooser } from "../../answers/choose.ts";
import { compareNaturally, compareText, excerpt, newlinesIn } from "../../common/text.ts";
import { containsLine } from "../../core/facts/sections.ts";
import type { Fence } from "../../core/markdown/facts.ts";
import { labelOf, wikilink } from "../../core/markdown/links.ts";
import { documentOf, scanStructure } from "../../core/markdown/scan.ts";
import type { QueryContext } from "../../core/select/query-context.ts";
import type { Note } from "../../core/vault/note.ts";
import { batchStore } from "../../languages/batch/store.ts";
import { withQueryTimeLimit } from "../../languages/limits/time-limit.ts";
import { linesOfNote } from "../../languages/search/lines.ts";
import { parseQuery } from "../../languages/search/parse.ts";
import { searchNotes } from "../../languages/search/search.ts";
import { oneLine } from "../../output/safe-text.ts";
import { escapeText, linkTo } from "../links.ts";
import { asParagraph } from "../place.ts";
import { scannedNote } from "../scanned-text.ts";

const MAX_LINES_A_NOTE = 3;
const MAX_LINE_LENGTH = 200;

/** Drops the matching lines that are in `%%` comments, which a rendered note must not show. */
function outsideComments(note: Note, lines: number[]): number[] {
  if (lines.length === 0 || !note.source().bytes.includes("%%")) return lines;
  const { text, spans } = scannedNote(note);
  const hidden = spans.comments.map(({ line, start, end }) => ({ line, endLine: line + newlinesIn(text, start, end) }));
  return lines.filter((line) => !hidden.some((comment) => containsLine(comment, line)));
}

/** Returns a line as escaped plain text, without its blockquote, list or heading markers. */
function lineAsText(line: string): string {
  const words = scanStructure(documentOf(line)).textLines[0]?.text ?? line;
  const text = words.replace(/!?\[\[([^[\]]+)\]\]/g, (whole, inside: string) => {
    const link = wikilink(inside, false, 0);
    return link ? labelOf(link) : whole;
  });
  return asParagraph(escapeText(excerpt(oneLine(text), MAX_LINE_LENGTH)));
}

/** A search hit: the note, its matching line numbers and the Markdown list items that display it. */
interface Entry {
  note: Note;
  lines: number[];
  items: string[];
}

function itemsOf(note: Note, lines: number[]): string[] {
  const shown = linesOfNote(note, outsideComments(note, lines).slice(0, MAX_LINES_A_NOTE));
  return [`- ${linkTo(note, note.name)}`, ...shown.map(({ text }) => `  - ${lineAsText(text)}`)];
}

const searches = batchStore<{ entries: Entry[]; hints: string[] }>();

/**
 * Runs a `query` block. Lists notes by name, as Obsidian does, with their first matching lines. Matches in the block
 * itself are ignored.
 */
export async function run(context: QueryContext, fence: Fence, holder: Note): Promise<string> {
  const query = fence.content.trim();
  const isChosen = (await chooser(context, {})).file;
  const search = (): { entries: Entry[]; hints: string[] } => {
    const { hits, linesOf } = searchNotes(context, query, isChosen);
    const entries = hits
      .map(({ note }) => ({ note, lines: linesOf(note) }))
      .sort(({ note: a }, { note: b }) => compareNaturally(a.name, b.name) || compareText(a.path, b.path))
      .map(({ note, lines }) => ({ note, lines, items: itemsOf(note, lines) }));
    return { entries, hints: context.notices.list() };
  };
  const { entries, hints } = withQueryTimeLimit(
    context,
    () => searches(context, context.vault, query, search) ?? search(),
  );
  for (const hint of hints) context.notices.hint(hint);
  const shown = entries.flatMap(({ note, lines, items }) => {
    if (note !== holder || lines.length === 0) return items;
    const elsewhere = lines.filter((line) => !containsLine(fence, line));
    return elsewhere.length > 0 ? itemsOf(note, elsewhere) : [];
  });
  return shown.join("\n") || "No notes match.";
}

export function check(_: QueryContext, { content }: Fence): void {
  parseQuery(content.trim(), false);
}
