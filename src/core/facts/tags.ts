import { fold } from "../../common/text.ts";

export const tagKey = (name: string): string => fold(name.replace(/^#/, ""));

/** Case and a leading `#` do not matter, and `a` covers `a/b`. */
export function tagMatcher(name: string): (tag: string) => boolean {
  const wanted = tagKey(name);
  const parent = wanted.endsWith("/") ? wanted : `${wanted}/`;
  return (tag) => {
    const key = fold(tag);
    return key === wanted || key.startsWith(parent);
  };
}
