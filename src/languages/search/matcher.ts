import { allOf, cached } from "../../common/collections.ts";
import type { Json } from "../../common/json.ts";
import { fold } from "../../common/text.ts";
import { flatten, itemsOf, itemText } from "../../facts/property-paths.ts";
import { tagMatcher } from "../../facts/tags.ts";
import { holdsOrder, orderAgainst } from "../../select/property-filter.ts";
import { Needle } from "../../vault/needle.ts";
import type { Note } from "../../vault/note.ts";
import type { FuzzyIndex } from "./fuzzy.ts";
import { type Haystack, Passage } from "./passage.ts";
import type { Searchable } from "./searchable.ts";
import type { Query, Term, TextTerm } from "./syntax.ts";

type Leaf = Exclude<Query, { type: "all" | "any" | "not" }>;

function holds(query: Query, leafHolds: (leaf: Leaf) => boolean): boolean {
  switch (query.type) {
    case "all":
      return query.parts.every((part) => holds(part, leafHolds));
    case "any":
      return query.parts.some((part) => holds(part, leafHolds));
    case "not":
      return !holds(query.inner, leafHolds);
    default:
      return leafHolds(query);
  }
}

const isTerm = (leaf: Leaf): leaf is Term => leaf.type === "text" || leaf.type === "pattern";
const isWhole = (term: Term, passage: Passage): boolean =>
  term.type === "text" ? passage.formFor(term) === term.text : passage.has(term);

/** Decides which notes a query matches. */
export class Matcher {
  private readonly needles = new Map<TextTerm, Needle>();

  constructor(
    private readonly query: Query,
    private readonly now: number,
    private readonly fuzzy: FuzzyIndex | undefined,
  ) {}

  readonly needleFor = (term: TextTerm): Needle => cached(this.needles, term, () => new Needle(term.text));

  /** Gives a test that is false for most notes that do not match, at the cost of one look at their bytes. */
  sieve(query = this.query): (note: Note) => boolean {
    switch (query.type) {
      case "all":
        return allOf(query.parts.map((part) => this.sieve(part)));
      case "any": {
        const tests = query.parts.map((part) => this.sieve(part));
        return (note) => tests.some((test) => test(note));
      }
      case "scope": {
        const { scope, inner } = query;
        if (scope !== "file" && scope !== "path") return this.sieve(inner);
        if (!isPlain(inner)) return () => true;
        return (note) => {
          const place = new Passage(scope === "file" ? note.fileName : note.path);
          return holds(inner, (leaf) => isTerm(leaf) && place.has(leaf));
        };
      }
      case "text": {
        const needle = this.needleFor(query);
        const folded = fold(query.text);
        return (note) =>
          note.mayContain(needle) ||
          note.foldedName.includes(folded) ||
          this.fuzzy?.closeness(query, note) !== undefined;
      }
      default:
        return () => true;
    }
  }

  matches(searchable: Searchable): boolean {
    return this.holdsIn(this.query, searchable.everything, searchable, this.fuzzy);
  }

  private holdsIn(query: Query, passages: Haystack[], searchable: Searchable, fuzzy?: FuzzyIndex): boolean {
    const { note } = searchable;
    return holds(query, (leaf) => {
      if (isTerm(leaf))
        return passages.some((passage) => passage.has(leaf)) || fuzzy?.closeness(leaf, note) !== undefined;
      if (leaf.type === "property") return this.hasProperty(note, leaf.key, leaf.value);
      if (leaf.type !== "scope") return false;
      if (leaf.scope === "tag") return hasTag(note, leaf.inner);
      return searchable.unitsOf(leaf.scope).some((unit) => this.holdsIn(leaf.inner, [unit], searchable));
    });
  }

  private hasProperty(note: Note, keyQuery: Query, valueQuery: Query | undefined): boolean {
    return [...flatten(note.properties)].some(([key, value]) => {
      const keyFits = holds(keyQuery, (leaf) => isTerm(leaf) && isWhole(leaf, new Passage(key)));
      return keyFits && (!valueQuery || holds(valueQuery, (leaf) => this.valueFits(value, leaf)));
    });
  }

  private valueFits(value: Json, leaf: Leaf): boolean {
    if (leaf.type === "null") return value === null;
    const items = itemsOf(value);
    if (leaf.type === "compare")
      return items.map(orderAgainst(leaf.bound, this.now)).some((sign) => holdsOrder(leaf.operator, sign));
    if (!isTerm(leaf)) return false;
    const passages = items.map((item) => new Passage(itemText(item)));
    return passages.some((passage) =>
      leaf.type === "text" && leaf.quoted ? isWhole(leaf, passage) : passage.has(leaf),
    );
  }
}

function hasTag({ tags }: Note, query: Query): boolean {
  return holds(query, (leaf) => {
    if (leaf.type === "text") return tags.some(tagMatcher(leaf.text));
    return leaf.type === "pattern" && tags.some((tag) => leaf.pattern.test(tag) || leaf.pattern.test(`#${tag}`));
  });
}

/** Made of terms alone, with no operator or property inside. */
function isPlain(query: Query): boolean {
  if (query.type === "all" || query.type === "any") return query.parts.every(isPlain);
  return query.type === "not" ? isPlain(query.inner) : query.type === "text" || query.type === "pattern";
}
