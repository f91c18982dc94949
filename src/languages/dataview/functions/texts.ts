import { escapeRegExp } from "../../../common/text.ts";
import { replaceWithin, requireSize } from "../../limits/budget.ts";
import { testPattern, withPattern } from "../../limits/patterns.ts";
import { type Builtin, nullAnywhere, type Overload, ofOne, overload } from "./definition.ts";

/** Defines a string function that maps over list arguments and returns null if any argument is null. */
const stringFunction = (...overloads: Overload[]): Builtin => ({
  overloads: [...overloads, nullAnywhere(...overloads.map(({ parameters = [] }) => parameters.length))],
  vectorized: [0, 1, 2],
});

function matching(patternOf: (source: string) => string): Builtin {
  return {
    overloads: [
      overload(["string", "string"], ([source, text]) => testPattern(new RegExp(patternOf(source)), text)),
      overload(["null", "any"], () => false),
      overload(["any", "null"], () => false),
    ],
    vectorized: [0, 1],
  };
}

function split(text: string, source: string, limit?: number): string[] {
  const pattern = new RegExp(source);
  // A capture group that did not match yields undefined, which becomes "".
  return withPattern(pattern, text, () => text.split(pattern, limit)).map((part: string | undefined) => part ?? "");
}

function padding(method: "padStart" | "padEnd"): Builtin {
  const pad = (text: string, length: number, filler = " "): string => {
    requireSize(length);
    return text[method](length, filler);
  };
  return stringFunction(
    overload(["string", "number"], (args) => pad(...args)),
    overload(["string", "number", "string"], (args) => pad(...args)),
  );
}

/** Truncates like Dataview, which reserves room for the suffix even when the whole text would fit. */
function truncate(text: string, length: number, suffix = "..."): string {
  const room = length - suffix.length;
  return text.length > room ? text.slice(0, Math.max(0, room)) + suffix : text;
}

export const TEXT_FUNCTIONS: Record<string, Builtin> = {
  containsword: stringFunction(
    overload(["string", "string"], ([text, word]) => testPattern(new RegExp(`\\b${escapeRegExp(word)}\\b`, "i"), text)),
  ),
  regextest: matching((source) => source),
  regexmatch: matching((source) => (source.startsWith("^") || source.endsWith("$") ? source : `^${source}$`)),
  regexreplace: stringFunction(
    overload(["string", "string", "string"], ([text, source, replacement]) =>
      replaceWithin(text, new RegExp(source, "g"), replacement),
    ),
  ),
  replace: stringFunction(overload(["string", "string", "string"], (args) => replaceWithin(...args))),
  lower: ofOne(overload(["string"], ([text]) => text.toLowerCase())),
  upper: ofOne(overload(["string"], ([text]) => text.toUpperCase())),
  split: {
    overloads: [
      overload(["string", "string"], (args) => split(...args)),
      overload(["string", "string", "number"], (args) => split(...args)),
      nullAnywhere(2, 3),
    ],
  },
  startswith: stringFunction(overload(["string", "string"], ([text, prefix]) => text.startsWith(prefix))),
  endswith: stringFunction(overload(["string", "string"], ([text, suffix]) => text.endsWith(suffix))),
  padleft: padding("padStart"),
  padright: padding("padEnd"),
  substring: stringFunction(
    overload(["string", "number"], ([text, start]) => text.substring(start)),
    overload(["string", "number", "number"], ([text, start, end]) => text.substring(start, end)),
  ),
  truncate: stringFunction(
    overload(["string", "number"], (args) => truncate(...args)),
    overload(["string", "number", "string"], (args) => truncate(...args)),
  ),
};
