import type { Answer } from "../answers/answer.ts";
import { chooser, hasConditions } from "../answers/choose.ts";
import { noteFacts } from "../answers/note-object.ts";
import type { SearchOptions } from "../common/options.ts";
import type { SearchResult } from "../common/shapes.ts";
import { parseQuery } from "../languages/search/parse.ts";
import { type Hit, searchNotes } from "../languages/search/search.ts";
import { type Term, wantedTerms } from "../languages/search/syntax.ts";
import type { Inquiry } from "../select/inquiry.ts";
import { noteAnswer } from "./notes.ts";

function adviceOn(text: string, { literal, fuzzy }: SearchOptions): string | undefined {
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

export async function askSearch(
  inquiry: Inquiry,
  text: string,
  options: SearchOptions,
): Promise<{ answer: Answer<Hit, SearchResult>; terms: Term[] }> {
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
    split: (hit) => ({ rest: restOf(hit), body: hit.note.trimmedBody() }),
    fileOf: ({ note }) => note,
  };
  return { answer, terms: wantedTerms(query) };
}
