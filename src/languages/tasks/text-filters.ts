import { causeOf } from "../../common/errors.ts";
import { testPattern } from "../limits/patterns.ts";
import { InstructionError } from "./errors.ts";
import type { FilterReader } from "./filter.ts";
import { PATH_PARTS, type PluginTask } from "./task.ts";

/**
 * The fields that text filters can search. Each maps a task to a list of strings, and a filter matches if any of them
 * does. Only the tag fields can have more than one.
 */
export const TEXT_FIELDS = new Map<string, (task: PluginTask) => string[]>([
  ["description", ({ cleanDescription }) => [cleanDescription]],
  ["heading", ({ heading }) => [heading ?? ""]],
  ["path", ({ note }) => [PATH_PARTS.path(note)]],
  ["root", ({ note }) => [PATH_PARTS.root(note)]],
  ["folder", ({ note }) => [PATH_PARTS.folder(note)]],
  ["filename", ({ note }) => [PATH_PARTS.filename(note)]],
  ["status.name", ({ statusName }) => [statusName]],
  ["recurrence", ({ recurrence }) => [recurrence ?? ""]],
  ["id", ({ id }) => [id ?? ""]],
  ["tag", ({ tags }) => tags],
  ["tags", ({ tags }) => tags],
]);

const MAX_PATTERN_LENGTH = 500;

function compiled(source: string, flags: string): RegExp {
  try {
    return new RegExp(source, flags);
  } catch (error) {
    throw new InstructionError(causeOf(error).replace(/\.?$/, "."));
  }
}

function readPattern(text: string): RegExp {
  const [, source, flags = ""] = /^\/(.+)\/([^/]*)$/.exec(text) ?? [];
  if (!source) throw new InstructionError("A regular expression stands between slashes, as in /^call/i.");
  if (source.length > MAX_PATTERN_LENGTH)
    throw new InstructionError(`A regular expression may have at most ${MAX_PATTERN_LENGTH} characters.`);
  const pattern = compiled(source, flags);
  const { safeRegex }: typeof import("safe-regex2") = require("safe-regex2");
  if (safeRegex(pattern)) return pattern;
  throw new InstructionError("The Tasks plugin refuses a regular expression that may never finish, such as /(a+)+/.");
}

const TEXT_FILTER = /^(\S+) (includes?|do(?:es)? not include|regex matches|regex does not match) (.*)/i;

/** Parses a text filter, such as `heading includes Plans` or `path regex does not match /^Archive/`. */
export const textFilter: FilterReader = (instruction) => {
  const [, field = "", written = "", wanted = ""] = TEXT_FILTER.exec(instruction) ?? [];
  const [name, verb] = [field.toLowerCase(), written.toLowerCase()];
  const textsOf = TEXT_FIELDS.get(name);
  const isPlural = verb === "include" || verb === "do not include";
  if (!textsOf || (isPlural && !name.startsWith("tag"))) return undefined;
  const pattern = verb.startsWith("regex") ? readPattern(wanted) : undefined;
  const part = wanted.toLowerCase();
  const matches = (text: string): boolean => (pattern ? testPattern(pattern, text) : text.toLowerCase().includes(part));
  const isNegated = verb.includes("not");
  const passes = (task: PluginTask): boolean => textsOf(task).some(matches) !== isNegated;
  if (pattern) {
    const flags = pattern.flags ? `the flags '${pattern.flags}'` : "no flags";
    return { passes, meaning: [`the pattern is '${pattern.source}', with ${flags}`] };
  }
  return {
    passes,
    narrow(prefilter) {
      const found = part === "" ? undefined : prefilter.including(name, textsOf, part);
      return isNegated ? found?.not() : found;
    },
    meaning: [],
  };
};
