import type { Task } from "./task-shape.ts";

/** An open task that is overdue or due today. */
export type DueTask = Pick<Task, "path" | "line" | "status" | "description" | "due">;

export type TagCount = { tag: string; count: number };

/** The state of a vault at a glance. The lists hold only their first few items. */
export type Overview = {
  notes: number;
  tasks: { open: number; overdue: number; dueToday: number };
  brokenLinks: number;
  orphans: number;
  /** The tasks due today, followed by the overdue ones, most recently due first. */
  due: DueTask[];
  /** The notes that were saved last. `modified` is in local time, such as `2026-03-01T14:30:00`. */
  edited: { path: string; modified: string }[];
  /** The commonest tags. */
  tags: TagCount[];
};
