import type { Json } from "../../common/json.ts";
import { flatten, itemsOf, itemText } from "../../core/facts/property-paths.ts";
import { tagMatcher } from "../../core/facts/tags.ts";
import { orderAgainst, satisfiesOrder } from "../../core/select/property-filter.ts";
import type { Note } from "../../core/vault/note.ts";
import { checkTime } from "../limits/clock.ts";
import { testPattern } from "../limits/patterns.ts";
import type { FuzzyIndex } from "./fuzzy.ts";
import { type Haystack, Passage } from "./passage.ts";
import type { Searchable } from "./searchable.ts";
import type { Query, Term } from "./syntax.ts";
import { unitsOf } from "./units.ts";

type Leaf = Exclude<Query, { type: "all" | "any" | "not" }>;

export function evaluate(query: Query, testLeaf: (leaf: Leaf) => boolean): boolean {
  switch (query.type) {
    case "all":
      return query.parts.every((part) => evaluate(part, testLeaf));
    case "any":
      return query.parts.some((part) => evaluate(part, testLeaf));
    case "not":
      return !evaluate(query.inner, testLeaf);
    default:
      checkTime();
      return testLeaf(query);
  }
}

export const isTerm = (leaf: Leaf): leaf is Term => leaf.type === "text" || leaf.type === "pattern";
const isWhole = (term: Term, passage: Passage): boolean =>
  term.type === "text" ? passage.formFor(term) === term.text : passage.has(term);

/** Tests whether a note matches a search query. */
export class Matcher {
  constructor(
    private readonly query: Query,
    private readonly now: number,
    private readonly fuzzy: FuzzyIndex | undefined,
  ) {}

  matches(searchable: Searchable): boolean {
    return this.matchesIn(this.query, searchable, searchable, this.fuzzy);
  }

  private matchesIn(query: Query, haystack: Haystack, searchable: Searchable, fuzzy?: FuzzyIndex): boolean {
    const { note } = searchable;
    return evaluate(query, (leaf) => {
      if (isTerm(leaf)) return haystack.has(leaf) || fuzzy?.closeness(leaf, note) !== undefined;
      if (leaf.type === "property") return this.hasProperty(note, leaf.key, leaf.value);
      if (leaf.type !== "scope") return false;
      if (leaf.scope === "tag") return hasTag(note, leaf.inner);
      for (const unit of unitsOf(searchable, leaf.scope)) if (this.matchesIn(leaf.inner, unit, searchable)) return true;
      return false;
    });
  }

  private hasProperty(note: Note, keyQuery: Query, valueQuery: Query | undefined): boolean {
    return [...flatten(note.properties)].some(([key, value]) => {
      const keyFits = evaluate(keyQuery, (leaf) => isTerm(leaf) && isWhole(leaf, new Passage(key)));
      return keyFits && (!valueQuery || evaluate(valueQuery, (leaf) => this.valueFits(value, leaf)));
    });
  }

  private valueFits(value: Json, leaf: Leaf): boolean {
    if (leaf.type === "null") return value === null;
    const items = itemsOf(value);
    if (leaf.type === "compare")
      return items.map(orderAgainst(leaf.bound, this.now)).some((sign) => satisfiesOrder(leaf.operator, sign));
    if (!isTerm(leaf)) return false;
    const passages = items.map((item) => new Passage(itemText(item)));
    return passages.some((passage) =>
      leaf.type === "text" && leaf.quoted ? isWhole(leaf, passage) : passage.has(leaf),
    );
  }
}

function hasTag({ tags }: Note, query: Query): boolean {
  return evaluate(query, (leaf) => {
    if (leaf.type === "text") return tags.some(tagMatcher(leaf.text));
    return (
      leaf.type === "pattern" &&
      tags.some((tag) => testPattern(leaf.pattern, tag) || testPattern(leaf.pattern, `#${tag}`))
    );
  });
}
