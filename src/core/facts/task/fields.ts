import { memoize } from "../../../common/collections.ts";
import type { TaskPriority } from "../../../common/task-shape.ts";
import { asDate, isoDay } from "../dates.ts";
import { type DateName, isDateName, PRIORITIES, PRIORITY_EMOJIS, type WrittenField } from "./syntax.ts";

/** A task's dates as days since 1970. An invalid date, such as 30 February, is NaN and so fails every comparison. */
export type TaskDates = Partial<Record<DateName, number>>;

export interface TaskFields {
  priority: TaskPriority;
  dates: TaskDates;
  recurrence: string | null;
  onCompletion: string | null;
  id: string | null;
  dependsOn: string[];
}

// Memoized because thousands of tasks share a few hundred dates and a few recurrence rules.
export const dayOf = memoize((written: string): number => asDate(written)?.day ?? Number.NaN);
export const writtenDay = memoize(isoDay);

export const isRealDay = (day: number | undefined): day is number => day !== undefined && !Number.isNaN(day);

/** Normalizes a recurrence rule to the rrule library's wording. Returns null if it does not parse. */
export const standardRule = memoize((written: string): string | null => {
  const { RRule }: typeof import("rrule") = require("rrule");
  const rule = written.replace(/ when done$/i, "");
  try {
    const options = RRule.parseText(rule.trim());
    return options ? new RRule(options).toText() + (rule === written ? "" : " when done") : null;
  } catch {
    return null;
  }
});

const priorityOf = (value: string): TaskPriority =>
  PRIORITIES.find((priority) => priority === value || PRIORITY_EMOJIS[priority] === value) ?? "none";

/** Parses the values of a task's fields. If a field appears twice, the first one wins. */
export function valuesOf(written: WrittenField[]): TaskFields {
  const fields: TaskFields = {
    priority: "none",
    dates: {},
    recurrence: null,
    onCompletion: null,
    id: null,
    dependsOn: [],
  };
  for (const { name, value } of written.toReversed()) {
    if (isDateName(name)) fields.dates[name] = dayOf(value);
    else if (name === "priority") fields.priority = priorityOf(value);
    else if (name === "recurrence") fields.recurrence = standardRule(value);
    else if (name === "dependsOn") fields.dependsOn = value.split(/ *, */);
    else fields[name] = value;
  }
  return fields;
}

const PRIORITY_WEIGHTS: Record<TaskPriority, number> = {
  highest: 1.5,
  high: 1,
  medium: 0.65,
  none: 0.325,
  low: 0,
  lowest: -0.3,
};

/**
 * Computes the Tasks plugin's urgency score. The due date's weight rises from 20% (due in two weeks or more) to 100% (a
 * week overdue).
 */
export function urgencyOf({ dates: { due, scheduled, start }, priority }: TaskFields, today: number): number {
  let urgency = 0;
  if (isRealDay(due)) {
    const daysIntoRise = Math.min(Math.max(today - due + 14, 0), 21);
    urgency += ((daysIntoRise * 0.8) / 21 + 0.2) * 12;
  }
  if (isRealDay(scheduled) && scheduled <= today) urgency += 5;
  if (isRealDay(start) && start > today) urgency -= 3;
  return urgency + PRIORITY_WEIGHTS[priority] * 6;
}
