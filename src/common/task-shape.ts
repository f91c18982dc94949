/** A task as JSON. It is frozen like the other shapes: keys may be added, never removed or retyped. */

export type TaskType = "TODO" | "IN_PROGRESS" | "ON_HOLD" | "DONE" | "CANCELLED" | "NON_TASK";

export type TaskPriority = "highest" | "high" | "medium" | "none" | "low" | "lowest";

/** Every date is `YYYY-MM-DD`, or null if the task has none that exists. */
export type Task = {
  path: string;
  line: number;
  /** The character in the box. */
  status: string;
  done: boolean;
  text: string;
  /** The tags on the task's own line. */
  tags: string[];
  heading: string | null;
  due: string | null;
  /** The text without the fields at its end. */
  description: string;
  /** What the character in the box means to the Tasks plugin. */
  type: TaskType;
  priority: TaskPriority;
  created: string | null;
  start: string | null;
  scheduled: string | null;
  completed: string | null;
  cancelled: string | null;
  /** The rule in its standard wording, such as `every week on Monday`. */
  recurrence: string | null;
  taskId: string | null;
  /** The ids of the tasks that must be done first. */
  dependsOn: string[];
  /** The line of the list item that holds it. */
  parent: number | null;
  /** The Tasks plugin's score, to two decimals. */
  urgency: number;
  /** The names of its groups in a query's answer, outermost first. */
  groups: string[];
};
