import { usageError } from "../../common/errors.ts";
import { tagKey, tagMatcher } from "../facts/tags.ts";
import type { Note } from "../vault/note.ts";

/** A test such as `a,b` (either tag) or `!a,b` (neither). */
export interface TagFilter {
  names: string[];
  isNegated: boolean;
}

/** Parses a value of `--tag` or `--hashtag`. A tag that really contains `!` or `,`, such as `!inbox`, is taken literally. */
export function parseTagFilter(text: string, notes: Note[]): TagFilter {
  const isLiteral = !/^!|,/.test(text) || notes.some((note) => note.propertyTags.some(tagMatcher(text)));
  if (isLiteral) return { names: [text], isNegated: false };
  const isNegated = text.startsWith("!");
  const names = text
    .slice(Number(isNegated))
    .split(",")
    .map((name) => name.trim());
  if (names.some((name) => tagKey(name) === "")) throw usageError(`A tag is missing in "${text}".`, text);
  if (names.some((name) => name.startsWith("!")))
    throw usageError(`In "${text}", only the whole list can be negated: '!a,b' means neither a nor b.`, text);
  return { names, isNegated };
}

/** Returns a predicate for one tag, which is true if it is any of `names` or nested under one. */
export function anyTagMatcher(names: string[]): (tag: string) => boolean {
  const matchers = names.map(tagMatcher);
  return (tag) => matchers.some((matches) => matches(tag));
}
