/** A task as JSON. This is a stable interface: keys may be added, but never removed or retyped. */

export type TaskType = "TODO" | "IN_PROGRESS" | "ON_HOLD" | "DONE" | "CANCELLED" | "NON_TASK";

export type TaskPriority = "highest" | "high" | "medium" | "none" | "low" | "lowest";

/** Dates are `YYYY-MM-DD`, or null if missing or invalid. */
export type Task = {
  path: string;
  line: number;
  /** The character between the checkbox's brackets. */
  status: string;
  done: boolean;
  text: string;
  /** The tags on the task's own line. */
  tags: string[];
  heading: string | null;
  due: string | null;
  /** The task's text without its trailing fields, such as `📅 2026-03-01`. */
  description: string;
  /** The status type that the Tasks plugin assigns to the checkbox character. */
  type: TaskType;
  priority: TaskPriority;
  created: string | null;
  start: string | null;
  scheduled: string | null;
  completed: string | null;
  cancelled: string | null;
  /** The recurrence rule in a normalized wording, such as `every week on Monday`. */
  recurrence: string | null;
  taskId: string | null;
  /** The ids of the tasks that must be done first. */
  dependsOn: string[];
  /** The line of the parent list item. */
  parent: number | null;
  /** The Tasks plugin's score, to two decimals. */
  urgency: number;
  /** The names of the task's groups in a query result, outermost first. */
  groups: string[];
};
