import { allOf, type Test } from "../../common/collections.ts";
import { fold, longestRun } from "../../common/text.ts";
import { Needle } from "../../core/vault/needle.ts";
import type { Note } from "../../core/vault/note.ts";
import type { FuzzyIndex } from "./fuzzy.ts";
import { evaluate, isTerm } from "./matcher.ts";
import { Passage } from "./passage.ts";
import type { Query } from "./syntax.ts";

/**
 * Splits a query into conditions that every matching note must satisfy. `file:` and `path:` conditions are kept whole,
 * because their terms need not occur in the note's text.
 */
function conditionsOf(query: Query): Query[] {
  if (query.type === "all") return query.parts.flatMap(conditionsOf);
  return query.type === "scope" && query.scope !== "file" && query.scope !== "path"
    ? conditionsOf(query.inner)
    : [query];
}

/** True if the query has only text terms, with no scope operator, regex or property filter. */
function isPlain(query: Query): boolean {
  if (query.type === "all" || query.type === "any") return query.parts.every(isPlain);
  return query.type === "not" ? isPlain(query.inner) : query.type === "text";
}

function pathTest(condition: Query): Test<Note>[] {
  if (condition.type !== "scope" || !isPlain(condition.inner)) return [];
  return [
    (note) => {
      const place = new Passage(condition.scope === "file" ? note.fileName : note.path);
      return evaluate(condition.inner, (leaf) => isTerm(leaf) && place.has(leaf));
    },
  ];
}

/** Builds a cheap test that rejects most non-matching notes, using only their paths and one scan of their raw bytes. */
export function prefilterFor(query: Query, fuzzy: FuzzyIndex | undefined): Test<Note> {
  const conditions = conditionsOf(query);
  const tests = conditions.flatMap(pathTest);
  // The longest word is likely to be the rarest.
  const [term] = conditions
    .filter((condition) => condition.type === "text")
    .sort((a, b) => longestRun(b.text).length - longestRun(a.text).length);
  if (term) {
    const needle = new Needle(term.text);
    const folded = fold(term.text);
    tests.push(
      (note) =>
        note.mayContain(needle) || note.foldedName.includes(folded) || fuzzy?.closeness(term, note) !== undefined,
    );
  }
  return allOf(tests);
}
