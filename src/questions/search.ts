import type { Answer } from "../answers/answer.ts";
import { chooser, hasConditions } from "../answers/choose.ts";
import { noteAnswer, noteFacts } from "../answers/note-object.ts";
import { usageError } from "../common/errors.ts";
import { formatOption, tryOption } from "../common/option-names.ts";
import type { MatchedLine, SearchResult } from "../common/shapes.ts";
import { firstFew, fold } from "../common/text.ts";
import type { QueryContext } from "../core/select/query-context.ts";
import { Canvas } from "../core/vault/canvas.ts";
import type { VaultFile } from "../core/vault/file.ts";
import type { Found, Hit } from "../languages/search/hits.ts";
import { linesOfNote } from "../languages/search/lines.ts";
import { previewOf } from "../languages/search/preview.ts";
import { searchNotes } from "../languages/search/search.ts";
import { LIST_OPTIONS } from "./common-options.ts";
import { question } from "./definition.ts";
import { toggle, type Values } from "./options.ts";

const OPTIONS = {
  any: toggle("Rank notes that have any of the words"),
  literal: toggle("Search for the words as typed, with no syntax"),
  fuzzy: toggle("Allow typos in names, aliases and headings"),
  ...LIST_OPTIONS,
};

/** The number of matching lines of each note that MCP returns. */
const BRIEF_MATCHES = 5;
const OPERATOR = /^(?:file|path|content|tag|line|block|section|task.*|.*-case)$/;

function syntaxAdviceOn(text: string): string | undefined {
  const [, name, value] = /^"?([\p{L}\p{N}_ -]+):\s+([^":]+)"?$/u.exec(text) ?? [];
  if (name !== undefined && !OPERATOR.test(name) && (text.startsWith('"') || !name.includes(" ")))
    return `Keys of properties are not searched as text; a property is searched as [${name}:${value}].`;
  if (/\s(?:AND|and|or)\s/.test(text)) return 'Every word must occur, "and" and "or" too. Only OR is an operator.';
  if (/^file:.*\.(?!md$)\w+$/.test(text)) return "Only notes are searched, not attachments.";
  if (/^[^/"]*(?:\.[*+]|\\[\w.+]|\[\w-\w\]|\w\|\w)[^/"]*$/.test(text))
    return `A regular expression goes between slashes, as in '/${text}/'.`;
  if (/^#\S+$/.test(text)) return `tag:${text} also looks in the tags property.`;
  const [, key = ""] = /^([\w-]+):[^\s/]+$/.exec(text) ?? [];
  if (key !== "" && !OPERATOR.test(key)) return `A property is searched as [${text}].`;
  if (/(?:^|\s)[-[(/"]/.test(text))
    return `The query was read as search syntax; ${formatOption("literal")} searches for it as text.`;
  return undefined;
}

function hasSeveralWords(text: string, isLiteral: boolean): boolean {
  const words = text.trim().split(/\s+/);
  const plain = isLiteral ? words : words.filter((word) => !/^[-[(/"]|^[\w-]+:\S|["\])]$/.test(word));
  // Chinese and Japanese have no spaces between their words.
  return (plain.length > 1 && !words.includes("OR")) || plain.some((word) => /[\u3040-\u9fff]{3}/.test(word));
}

function explainNone(context: QueryContext, text: string, options: Values<typeof OPTIONS>): void {
  const isSeveralWords = hasSeveralWords(text, options.literal ?? false);
  if (!hasConditions(options)) {
    const advice = options.literal ? undefined : syntaxAdviceOn(text);
    context.notices.hint(advice);
    if (!advice && !options.fuzzy && !isSeveralWords && /^[^\s:=]+$/.test(text))
      context.notices.hint(`A fuzzy search allows typos in names and headings.${tryOption("fuzzy")}`);
  }
  if (isSeveralWords && !options.fuzzy)
    context.notices.hint(`No note has all of these words, but some may have a few.${tryOption("any")}`);
}

/** Only notes are searched, so say when a canvas has all the words of a search that found nothing. */
function canvasHintFor(files: VaultFile[], text: string): string | undefined {
  const words = (fold(text).match(/"[^"]+"|\S+/g) ?? []).map((word) => word.replaceAll('"', ""));
  const hasWords = (canvas: Canvas): boolean => {
    const cards = fold(
      canvas
        .content()
        ?.cards.map(({ text, label }) => `${text}\n${label}`)
        .join("\n") ?? "",
    );
    return words.every((word) => cards.includes(word));
  };
  const paths = files.filter((file) => file instanceof Canvas && hasWords(file)).map(({ path }) => `"${path}"`);
  return paths.length > 0 ? `Canvases are not searched, but the words are in ${firstFew(paths, 3)}.` : undefined;
}

async function find(context: QueryContext, text: string, options: Values<typeof OPTIONS>): Promise<Found> {
  if (options.any && options.fuzzy)
    throw usageError(
      `${formatOption("any")} forgives endings but not typos, so it does not go with ${formatOption("fuzzy")}.`,
    );
  const isChosen = (await chooser(context, options)).file;
  if (options.any) return (await import("../languages/search/any.ts")).searchAny(context.vault, isChosen, text);
  const found = searchNotes(context, text, isChosen, options);
  if (found.hits.length > 0) return found;
  const canvasHint = canvasHintFor(context.vault.files.filter(isChosen), text);
  if (canvasHint) context.notices.hint(canvasHint);
  else explainNone(context, text, options);
  return found;
}

export default question({
  summary: "Notes that match a text or query, best first",
  about:
    'Searches the text of notes, best first, with the matching lines. Takes Obsidian\'s syntax: words, "phrase", OR, -word, /regex/, tag:, path:, line:(…), [property:value]. Every word must occur, so set `any` for a question, a sentence or a loose description: it takes plain words, of which a note needs only some, and gives the best passage of each note. Both go by words, not by meaning, so try other wordings too.',
  argument: {
    name: "query",
    description: `Words, "a phrase", OR, -not, /regex/, tag:x, [key:value]`,
    mayStartWithDash: true,
  },
  columns: ["path", "title", "score", "matchCount", "matches"],
  options: OPTIONS,
  async ask(context, options, text) {
    const found = await find(context, text, options);
    const matchesOf = ({ note }: Hit): MatchedLine[] => linesOfNote(note, found.linesOf(note));
    const notes = noteAnswer(context, []);
    const restOf = (hit: Hit): Omit<SearchResult, "body"> => ({
      ...noteFacts(hit.note, context.graph),
      score: hit.score,
      matches: matchesOf(hit),
    });
    const answer: Answer<Hit, SearchResult> = {
      rows: found.hits,
      keys: [...notes.keys, "score", "matches"],
      cell: (hit, key) =>
        key === "score" ? hit.score : key === "matches" ? matchesOf(hit) : notes.cell(hit.note, key),
      record: (hit) => ({ ...restOf(hit), body: hit.note.trimmedBody().toString() }),
      brief({ note, score }) {
        const { lines, total } = previewOf(found, note, BRIEF_MATCHES);
        return { path: note.path, title: note.title, score, matchCount: total, matches: lines };
      },
      split: (hit) => ({ rest: restOf(hit), body: hit.note.trimmedBody() }),
      fileOf: ({ note }) => note,
    };
    return { ...answer, found };
  },
});
