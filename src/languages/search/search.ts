// Search in Obsidian's syntax. `parse.ts` builds a `Query`, and `prefilter.ts` skips notes that cannot match it. Each
// remaining note becomes a `Searchable`, which `Matcher` tests and `Ranking` scores. `any.ts` and `related.ts` use no
// `Query`: they compare the word lists from `words.ts`.

import type { QueryContext } from "../../core/select/query-context.ts";
import type { Note } from "../../core/vault/note.ts";
import { RegexTooComplexError } from "../limits/patterns.ts";
import { notesToSearch } from "./batch-prefilter.ts";
import { ByteCounter } from "./counter.ts";
import { FuzzyIndex } from "./fuzzy.ts";
import type { Found } from "./hits.ts";
import { Matcher } from "./matcher.ts";
import { parseQuery } from "./parse.ts";
import { Passage } from "./passage.ts";
import { prefilterFor } from "./prefilter.ts";
import { Ranking } from "./rank.ts";
import { Searchable } from "./searchable.ts";
import { wantedTerms } from "./syntax.ts";

/** Finds the notes that match a query in Obsidian's syntax. Throws a usage error if the query is invalid. */
export function searchNotes(
  context: QueryContext,
  text: string,
  isChosen: (note: Note) => boolean,
  options: { literal?: boolean | undefined; fuzzy?: boolean | undefined } = {},
): Found {
  const { vault, now } = context;
  const query = parseQuery(text, options.literal ?? false);
  const fuzzy = options.fuzzy ? new FuzzyIndex(vault.notes.filter(isChosen)) : undefined;
  const matcher = new Matcher(query, now, fuzzy);
  const ranking = new Ranking(query, text, fuzzy);
  const mayMatch = prefilterFor(query, fuzzy);
  const counter = new ByteCounter();

  function withSearchable<Result>(note: Note, use: (searchable: Searchable) => Result): Result | undefined {
    try {
      return use(new Searchable(note, counter));
    } catch (error) {
      if (!(error instanceof RegexTooComplexError)) throw error;
      context.notices.hint(`${note.path} was not searched: ${error.message}`);
      return undefined;
    }
  }

  const rankIfMatching = (searchable: Searchable): void => {
    if (matcher.matches(searchable)) ranking.add(searchable);
  };
  for (const note of options.fuzzy ? vault.notes : notesToSearch(context, query))
    if (isChosen(note) && mayMatch(note)) withSearchable(note, rankIfMatching);
  const terms = wantedTerms(query);
  return {
    hits: ranking.hits(),
    linesOf: (note) => withSearchable(note, (searchable) => searchable.linesWith(terms)) ?? [],
    isWantedIn: (line) => terms.some((term) => new Passage(line).occurrences(term, 1) > 0),
    termsIn: () => terms,
  };
}
