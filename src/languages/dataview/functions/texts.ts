import { testPattern, withPattern } from "../../../common/patterns.ts";
import { escapeRegExp } from "../../../common/text.ts";
import { replaceWithin, requireSize } from "../../budget.ts";
import type { Environment } from "../environment.ts";
import { type Builtin, type Form, form, nullAnywhere, ofOne } from "./definition.ts";

/** Defines a string function that maps over list arguments and returns null if any argument is null. */
const itemByItem = (...forms: Form[]): Builtin => ({
  forms: [...forms, nullAnywhere(...forms.map(({ parameters = [] }) => parameters.length))],
  each: [0, 1, 2],
});

function patternFor(text: string, source: string, { watch }: Environment, flags = ""): RegExp {
  const pattern = new RegExp(source, flags);
  watch?.tryPattern(pattern, text);
  return pattern;
}

function matching(patternOf: (source: string) => string): Builtin {
  return {
    forms: [
      form(["string", "string"], ([source, text], env) => testPattern(patternFor(text, patternOf(source), env), text)),
      form(["null", "any"], () => false),
      form(["any", "null"], () => false),
    ],
    each: [0, 1],
  };
}

function split(env: Environment, text: string, source: string, limit?: number): string[] {
  const pattern = patternFor(text, source, env);
  // A capture group that did not match yields undefined, which becomes "".
  return withPattern(pattern, text, () => text.split(pattern, limit)).map((part: string | undefined) => part ?? "");
}

function padding(method: "padStart" | "padEnd"): Builtin {
  const pad = (text: string, length: number, filler = " "): string => {
    requireSize(length);
    return text[method](length, filler);
  };
  return itemByItem(
    form(["string", "number"], (args) => pad(...args)),
    form(["string", "number", "string"], (args) => pad(...args)),
  );
}

/** Truncates like Dataview, which reserves room for the suffix even when the whole text would fit. */
function truncate(text: string, length: number, suffix = "..."): string {
  const room = length - suffix.length;
  return text.length > room ? text.slice(0, Math.max(0, room)) + suffix : text;
}

export const TEXT_FUNCTIONS: Record<string, Builtin> = {
  containsword: itemByItem(
    form(["string", "string"], ([text, word]) => new RegExp(`\\b${escapeRegExp(word)}\\b`, "i").test(text)),
  ),
  regextest: matching((source) => source),
  regexmatch: matching((source) => (source.startsWith("^") || source.endsWith("$") ? source : `^${source}$`)),
  regexreplace: itemByItem(
    form(["string", "string", "string"], ([text, source, replacement], env) => {
      const pattern = patternFor(text, source, env, "g");
      return withPattern(pattern, text, () => replaceWithin(text, pattern, replacement));
    }),
  ),
  replace: itemByItem(form(["string", "string", "string"], (args) => replaceWithin(...args))),
  lower: ofOne(form(["string"], ([text]) => text.toLowerCase())),
  upper: ofOne(form(["string"], ([text]) => text.toUpperCase())),
  split: {
    forms: [
      form(["string", "string"], (args, env) => split(env, ...args)),
      form(["string", "string", "number"], (args, env) => split(env, ...args)),
      nullAnywhere(2, 3),
    ],
  },
  startswith: itemByItem(form(["string", "string"], ([text, prefix]) => text.startsWith(prefix))),
  endswith: itemByItem(form(["string", "string"], ([text, suffix]) => text.endsWith(suffix))),
  padleft: padding("padStart"),
  padright: padding("padEnd"),
  substring: itemByItem(
    form(["string", "number"], ([text, start]) => text.substring(start)),
    form(["string", "number", "number"], ([text, start, end]) => text.substring(start, end)),
  ),
  truncate: itemByItem(
    form(["string", "number"], (args) => truncate(...args)),
    form(["string", "number", "string"], (args) => truncate(...args)),
  ),
};
