/** Suggests the closest valid instruction for an unrecognized one. */

import { excerpt } from "../../common/text.ts";
import { DATE_FIELDS } from "./date-filters.ts";
import { InstructionError } from "./errors.ts";
import { FIXED_FILTERS } from "./filters.ts";
import { GROUP_KEYS } from "./grouping.ts";
import { ELEMENTS } from "./layout.ts";
import { SORT_KEYS } from "./sorting.ts";
import { TEXT_FIELDS } from "./text-filters.ts";

const combinations = (heads: Iterable<string>, tails: Iterable<string>): string[] => {
  const ends = [...tails];
  return [...heads].flatMap((head) => ends.map((tail) => `${head} ${tail}`));
};

const wholeInstructions = (): string[] => [
  ...FIXED_FILTERS.keys(),
  ...combinations(["sort by"], [...SORT_KEYS.keys(), "tag"]).flatMap((text) => [text, `${text} reverse`]),
  ...combinations(["group by", "view columns by"], GROUP_KEYS.keys()).flatMap((text) => [text, `${text} reverse`]),
  ...combinations(["hide", "show"], ELEMENTS),
  ...["short mode", "full mode", "explain", "ignore global query", "view list", "limit 10", "limit groups 10"],
];

/** Returns the prefixes of the instructions that take a value, such as `due before`. */
const instructionPrefixes = (): string[] => [
  ...combinations(TEXT_FIELDS.keys(), ["includes", "does not include", "regex matches", "regex does not match"]),
  ...combinations(DATE_FIELDS, ["before", "after", "on"]),
  ...combinations(["priority is"], ["above", "below", "not"]),
  ...DATE_FIELDS,
  ...["priority is", "status.type is", "status.type is not", "preset"],
];

/** Suggestions for common guesses that edit distance would not find, such as `overdue`. */
const OTHER_WORDS: [RegExp, string][] = [
  [/^(?:is )?overdue$/, "due before today"],
  [/^(?:todo|open|undone|incomplete|not completed?)$/, "not done"],
  [/^limit\b/, "limit 10"],
  [/^filter by function$/, "filter by function task.isDone"],
  [/^(?:sort|order) by function\b/, "sort by function task.urgency"],
  [/^group by function\b/, "group by function task.heading"],
];

function nearestInstruction(instruction: string): string {
  const { distance }: typeof import("fastest-levenshtein") = require("fastest-levenshtein");
  const words = instruction.slice(0, 200).split(/\s+/);
  const typed = words.join(" ").toLowerCase();
  const known = OTHER_WORDS.find(([pattern]) => pattern.test(typed));
  if (known) return known[1];
  const instructions = wholeInstructions();
  const begun = instructions.findLast((text) => typed.startsWith(`${text} `));
  if (begun) return begun;
  // Compare only the prefix and keep the value: `heading contains Plans` suggests `heading includes Plans`.
  const withValues = instructionPrefixes().flatMap((head) => {
    const length = head.split(" ").length;
    const cost = distance(words.slice(0, length).join(" ").toLowerCase(), head) / head.length;
    return words.length > length ? [{ text: [head, ...words.slice(length)].join(" "), cost }] : [];
  });
  const whole = instructions.map((text) => ({
    text,
    cost: distance(typed, text) / Math.max(text.length, typed.length),
  }));
  return [...whole, ...withValues].reduce((best, each) => (each.cost < best.cost ? each : best)).text;
}

export const notUnderstood = (instruction: string): InstructionError =>
  new InstructionError(
    `"${excerpt(instruction)}" is not understood. The nearest instruction is "${excerpt(nearestInstruction(instruction))}".`,
  );
