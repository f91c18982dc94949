import type { Answer } from "../answers/answer.ts";
import { chooser, hasConditions } from "../answers/choose.ts";
import { noteAnswer, noteFacts } from "../answers/note-object.ts";
import type { SearchResult } from "../common/shapes.ts";
import { parseQuery } from "../languages/search/parse.ts";
import { type Hit, searchNotes } from "../languages/search/search.ts";
import { wantedTerms } from "../languages/search/syntax.ts";
import { LISTING } from "./common-options.ts";
import { question } from "./definition.ts";
import { toggle, type Values } from "./options.ts";

const OPTIONS = {
  literal: toggle("Search for the words as typed, with no syntax"),
  fuzzy: toggle("Forgive typos in names, aliases and headings"),
  ...LISTING,
};

/** How many lines of a note an AI client is given. */
const BRIEF_MATCHES = 5;

function adviceOn(text: string, { literal, fuzzy }: Values<typeof OPTIONS>): string | undefined {
  if (!literal) {
    if (/\s(?:AND|and|or)\s/.test(text)) return 'Every word must occur, "and" and "or" too. Only OR is an operator.';
    if (/^file:.*\.(?!md$)\w+$/.test(text)) return "Only notes are searched, not attachments.";
    if (/^#\S+$/.test(text)) return `tag:${text} also looks in the tags property.`;
    const [, key = ""] = /^([\w-]+):[^\s/]+$/.exec(text) ?? [];
    if (key !== "" && !/^(?:file|path|content|tag|line|block|section|task.*|.*-case)$/.test(key))
      return `A property is searched as [${text}].`;
    if (/(?:^|\s)[-[(/"]/.test(text)) return "The query was read as search syntax; --literal searches for it as text.";
  }
  return !fuzzy && /^[^\s:]+$/.test(text)
    ? "--fuzzy forgives typos in names, titles, aliases and headings."
    : undefined;
}

export default question({
  summary: "Notes that match a text or query, best first",
  about:
    'Searches the text of notes, best first, with the matching lines. Takes Obsidian\'s syntax: words, "phrase", OR, -word, /regex/, tag:, path:, line:(…), [property:value].',
  argument: {
    name: "query",
    description: `Words, "a phrase", OR, -not, /regex/, tag:x, [key:value]`,
    mayStartWithDash: true,
  },
  options: OPTIONS,
  async ask(inquiry, options, text) {
    const query = parseQuery(text, options.literal ?? false);
    const rows = searchNotes(inquiry, query, (await chooser(inquiry, options)).file, options.fuzzy ?? false);
    if (!hasConditions(options)) inquiry.ifEmpty(() => adviceOn(text, options));
    const notes = noteAnswer(inquiry, []);
    const restOf = ({ note, score, matches }: Hit): Omit<SearchResult, "body"> => ({
      ...noteFacts(note, inquiry.graph),
      score,
      matches,
    });
    const answer: Answer<Hit, SearchResult> = {
      rows,
      keys: [...notes.keys, "score", "matches"],
      cell: (hit, key) => (key === "score" || key === "matches" ? hit[key] : notes.cell(hit.note, key)),
      record: (hit) => ({ ...restOf(hit), body: hit.note.trimmedBody().toString() }),
      brief: ({ note: { path, title }, score, matches }) => ({
        path,
        title,
        score,
        matchCount: matches.length,
        matches: matches.slice(0, BRIEF_MATCHES),
      }),
      split: (hit) => ({ rest: restOf(hit), body: hit.note.trimmedBody() }),
      fileOf: ({ note }) => note,
    };
    return { ...answer, terms: wantedTerms(query) };
  },
});
