/** Parses the filters that test a single condition. `boolean.ts` combines them. */
import { isRealDay } from "../../core/facts/task/fields.ts";
import { isOpen, TASK_TYPES } from "../../core/facts/task/settings.ts";
import { DATE_NAMES, PRIORITIES } from "../../core/facts/task/syntax.ts";
import { dateFilter } from "./date-filters.ts";
import { InstructionError } from "./errors.ts";
import type { Filter, FilterReader } from "./filter.ts";
import { happeningDays } from "./task.ts";
import { textFilter } from "./text-filters.ts";

type Entry = [instruction: string, filter: Filter];

const entry = (instruction: string, passes: Filter["passes"], ...meaning: string[]): Entry => [
  instruction,
  { passes, meaning },
];

const opposites = (yes: string, no: string, passes: Filter["passes"]): Entry[] => [
  entry(yes, passes),
  entry(no, (task, filterContext) => !passes(task, filterContext)),
];

const hasOrNo = (what: string, passes: Filter["passes"]): Entry[] => opposites(`has ${what}`, `no ${what}`, passes);
const isOrNot = (what: string, passes: Filter["passes"]): Entry[] => opposites(`is ${what}`, `is not ${what}`, passes);

export const FIXED_FILTERS = new Map<string, Filter>([
  entry("done", ({ type }) => !isOpen(type), "status type is DONE, CANCELLED or NON_TASK"),
  entry("not done", ({ type }) => isOpen(type), "status type is TODO, IN_PROGRESS or ON_HOLD"),
  entry("exclude sub-items", ({ isIndented }) => !isIndented),
  ...isOrNot("recurring", ({ recurrence }) => recurrence !== null),
  ...isOrNot("blocked", (task, { isBlocked }) => isBlocked(task)),
  ...isOrNot("blocking", (task, { isBlocking }) => isBlocking(task)),
  ...hasOrNo("id", ({ id }) => id !== null),
  ...hasOrNo("depends on", ({ dependsOn }) => dependsOn.length > 0),
  ...["tags", "tag"].flatMap((word) => hasOrNo(word, ({ tags }) => tags.length > 0)),
  ...hasOrNo("happens date", (task) => happeningDays(task).length > 0),
  ...DATE_NAMES.flatMap((name) => [
    ...hasOrNo(`${name} date`, ({ dates }) => dates[name] !== undefined),
    entry(`${name} date is invalid`, ({ dates }) => dates[name] !== undefined && !isRealDay(dates[name])),
  ]),
]);

const typeFilter: FilterReader = (instruction) => {
  const [, not, name] = /^status\.type is (not )?(.*)/i.exec(instruction) ?? [];
  if (name === undefined) return undefined;
  const wanted = TASK_TYPES.find((type) => type === name.toUpperCase());
  if (!wanted) throw new InstructionError(`"${name}" is no status type. They are ${TASK_TYPES.join(", ")}.`);
  return { passes: ({ type }) => (type === wanted) === !not, meaning: [] };
};

const priorityFilter: FilterReader = (instruction) => {
  const [, relation, name] = /^priority (?:is )?(?:(above|below|not) )?(\w+)$/.exec(instruction.toLowerCase()) ?? [];
  if (name === undefined) return undefined;
  const named = PRIORITIES.find((priority) => priority === name);
  if (!named) throw new InstructionError(`"${name}" is no priority. They are ${PRIORITIES.join(", ")}.`);
  const rank = PRIORITIES.indexOf(named);
  const wanted = PRIORITIES.filter((_, each) => {
    if (relation === "above") return each < rank;
    if (relation === "below") return each > rank;
    return (each === rank) === (relation !== "not");
  });
  return {
    passes: ({ priority }) => wanted.includes(priority),
    meaning: relation ? [wanted.length > 0 ? `priority is ${wanted.join(" or ")}` : "no priority is that"] : [],
  };
};

const functionFilter: FilterReader = (instruction, { addFunction }) => {
  const code = /^filter by function (.*)/i.exec(instruction)?.[1];
  if (code === undefined) return undefined;
  const filter = addFunction(code);
  return { passes: (task, { passesFunction }) => passesFunction(task, filter), meaning: [] };
};

export const simpleFilter: FilterReader = (instruction, parseContext) => {
  const scripted = functionFilter(instruction, parseContext);
  if (scripted) return scripted;
  const filter =
    FIXED_FILTERS.get(instruction.toLowerCase()) ??
    typeFilter(instruction, parseContext) ??
    priorityFilter(instruction, parseContext) ??
    dateFilter(instruction, parseContext) ??
    textFilter(instruction, parseContext);
  return filter && { narrow: (prefilter) => prefilter.passing(instruction, filter.passes), ...filter };
};
