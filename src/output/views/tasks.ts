import { type Checkbox, isTodo } from "../../core/facts/tasks.ts";
import { fit } from "../fit.ts";
import type { Lines } from "../grid.ts";
import { oneLine } from "../safe-text.ts";
import type { Screen } from "../screen.ts";
import { numbered, pathLine } from "./lines.ts";

export function taskLine({ line, status, text }: Checkbox, screen: Screen): string {
  return numbered(line, screen, (room) =>
    (isTodo(status) ? String : screen.dim)(fit(oneLine(`[${status}] ${text}`), room)),
  );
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
