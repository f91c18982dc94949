import { fold } from "../../../common/text.ts";
import { replaceWithin, requireSize } from "../../limits/budget.ts";
import { checkTime } from "../../limits/clock.ts";
import { withPattern } from "../../limits/patterns.ts";
import type { Value } from "../values.ts";
import { type Arguments, type Builtins, builtin, type Fields, plainText } from "./definition.ts";

const textContains =
  (text: string) =>
  (part: Value): boolean => {
    checkTime();
    return part !== null && fold(text).includes(fold(plainText(part)));
  };

function replace(text: string, args: Arguments): string {
  const pattern = args.value(0);
  return replaceWithin(text, pattern instanceof RegExp ? pattern : plainText(pattern), args.text(1));
}

export const STRING_FIELDS: Fields<string> = { length: (text) => text.length };

export const STRING_FUNCTIONS: Builtins<string> = {
  contains: builtin(1, 1, (text, args) => textContains(text)(args.value(0))),
  containsAll: builtin(1, Infinity, (text, args) => args.all().flat().every(textContains(text))),
  containsAny: builtin(1, Infinity, (text, args) => args.all().flat().some(textContains(text))),
  endsWith: builtin(1, 1, (text, args) => args.value(0) !== null && text.endsWith(args.text(0))),
  lower: builtin(0, 0, (text) => text.toLowerCase()),
  repeat: builtin(1, 1, (text, args) => {
    const count = args.number(0);
    requireSize(text.length * count);
    return text.repeat(count);
  }),
  replace: builtin(2, 2, replace),
  reverse: builtin(0, 0, (text) => [...text].reverse().join("")),
  slice: builtin(1, 2, (text, args) => text.slice(args.number(0), args.number(1, Infinity))),
  split: builtin(1, 2, (text, args) => {
    const separator = args.value(0);
    const limit = args.number(1, -1);
    const pieces: (string | undefined)[] =
      separator instanceof RegExp
        ? withPattern(separator, text, () => text.split(separator, limit))
        : text.split(plainText(separator), limit);
    return pieces.map((piece) => piece ?? null);
  }),
  startsWith: builtin(1, 1, (text, args) => args.value(0) !== null && text.startsWith(args.text(0))),
  title: builtin(0, 0, (text) => text.replace(/(?<![\p{L}\p{M}\p{N}'’_])\p{L}/gu, (letter) => letter.toUpperCase())),
  trim: builtin(0, 0, (text) => text.trim()),
  upper: builtin(0, 0, (text) => text.toUpperCase()),
};
