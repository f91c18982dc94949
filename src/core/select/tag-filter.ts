import { usageError } from "../../common/errors.ts";
import { tagKey, tagMatcher } from "../facts/tags.ts";
import type { Note } from "../vault/note.ts";

/** A parsed `--tag` value: `a,b` matches notes with either tag, and `!a,b` those with neither. */
export interface TagFilter {
  names: string[];
  isNegated: boolean;
}

/**
 * Parses a value of `--tag` or `--hashtag`. If a note has a tag whose name contains the `!` or `,`, such as `!inbox`,
 * the value is taken literally.
 */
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

/** Returns a predicate that is true for a tag that is one of `names` or nested under one. */
export function anyTagMatcher(names: string[]): (tag: string) => boolean {
  const matchers = names.map(tagMatcher);
  return (tag) => matchers.some((matches) => matches(tag));
}
