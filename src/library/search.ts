import type { SearchOptions } from "../common/options.ts";
import type { SearchResult } from "../common/shapes.ts";
import type { Inquiry } from "../query/inquiry.ts";
import { parseQuery } from "../search/parse.ts";
import { type Hit, searchNotes } from "../search/search.ts";
import { type Term, wantedTerms } from "../search/syntax.ts";
import type { Answer } from "./answer.ts";
import { chooser } from "./choose.ts";
import { noteFacts } from "./note-object.ts";
import { noteAnswer } from "./notes.ts";

export async function askSearch(
  inquiry: Inquiry,
  text: string,
  options: SearchOptions,
): Promise<{ answer: Answer<Hit, SearchResult>; terms: Term[] }> {
  const query = parseQuery(text, options.literal ?? false);
  const rows = searchNotes(inquiry, query, (await chooser(inquiry, options)).file, options.fuzzy ?? false);
  if (query.type === "text" && !options.fuzzy)
    inquiry.ifEmpty(() => "--fuzzy forgives typos in names, titles, aliases and headings.");
  if (!options.literal && /(?:^|\s)[-[(/"]/.test(text))
    inquiry.ifEmpty(() => "The query was read as search syntax; --literal searches for it as text.");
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
