import { fold } from "../../common/text.ts";

export const tagKey = (name: string): string => fold(name.replace(/^#/, ""));

/**
 * Returns a predicate that matches a tag and its subtags (`a` matches `a/b`), ignoring case and a leading `#` in
 * `name`.
 */
export function tagMatcher(name: string): (tag: string) => boolean {
  const wanted = tagKey(name);
  const parent = wanted.endsWith("/") ? wanted : `${wanted}/`;
  return (tag) => {
    const key = fold(tag);
    return key === wanted || key.startsWith(parent);
  };
}
