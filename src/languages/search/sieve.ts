import { allOf, type Test } from "../../common/collections.ts";
import { fold, longestRun } from "../../common/text.ts";
import { Needle } from "../../core/vault/needle.ts";
import type { Note } from "../../core/vault/note.ts";
import type { FuzzyIndex } from "./fuzzy.ts";
import { holds, isTerm } from "./matcher.ts";
import { Passage } from "./passage.ts";
import type { Query } from "./syntax.ts";

/** What every match must satisfy. The text of `file:` and `path:` is not in the note, so those stay whole. */
function conditionsOf(query: Query): Query[] {
  if (query.type === "all") return query.parts.flatMap(conditionsOf);
  return query.type === "scope" && query.scope !== "file" && query.scope !== "path"
    ? conditionsOf(query.inner)
    : [query];
}

/** Made of texts alone, with no operator, pattern or property inside. */
function isPlain(query: Query): boolean {
  if (query.type === "all" || query.type === "any") return query.parts.every(isPlain);
  return query.type === "not" ? isPlain(query.inner) : query.type === "text";
}

function placeTest(condition: Query): Test<Note>[] {
  if (condition.type !== "scope" || !isPlain(condition.inner)) return [];
  return [
    (note) => {
      const place = new Passage(condition.scope === "file" ? note.fileName : note.path);
      return holds(condition.inner, (leaf) => isTerm(leaf) && place.has(leaf));
    },
  ];
}

/** A test that is false for most notes that do not match: by their paths, or by one look at their bytes as saved. */
export function sieveFor(query: Query, fuzzy: FuzzyIndex | undefined): Test<Note> {
  const conditions = conditionsOf(query);
  const tests = conditions.flatMap(placeTest);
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
