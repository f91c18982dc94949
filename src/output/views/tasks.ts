import { type Checkbox, isTodo } from "../../core/facts/tasks.ts";
import { fit } from "../fit.ts";
import type { Lines } from "../grid.ts";
import { oneLine } from "../safe-text.ts";
import type { Screen } from "../screen.ts";
import { numbered, pathLine } from "./lines.ts";

/** Truncates a task to a width. Its due date is usually at the end, so it is repeated if it was cut off. */
function fitTask({ status, text, due }: Checkbox, width: number): string {
  const whole = oneLine(`[${status}] ${text}`);
  const fitted = fit(whole, width);
  if (fitted === whole || due === null || fitted.includes(due)) return fitted;
  const suffix = ` 📅 ${due}`;
  return width > 2 * suffix.length ? fit(whole, width - suffix.length) + suffix : fitted;
}

export function taskLine(task: Checkbox, screen: Screen): string {
  return numbered(task.line, screen, (room) => (isTodo(task.status) ? String : screen.dim)(fitTask(task, room)));
}

/**
 * Lists tasks in the given order, printing the note's path above a task whenever it differs from the previous task's.
 */
export function* tasksByNote(tasks: Checkbox[], screen: Screen): Lines {
  for (const [index, task] of tasks.entries()) {
    const opensNote = task.path !== tasks[index - 1]?.path;
    if (opensNote && index > 0) yield "";
    if (opensNote) yield pathLine(task.path, screen);
    yield taskLine(task, screen);
  }
}
