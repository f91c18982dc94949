import { sourceLines } from "../answers/source-lines.ts";
import { command } from "../cli/command.ts";
import { outputFlagsWithGrep } from "../cli/common-flags.ts";
import { say } from "../cli/messages.ts";
import type { Report } from "../cli/report.ts";
import { stdout } from "../cli/streams.ts";
import { shellQuote } from "../common/option-names.ts";
import type { Task } from "../common/task-shape.ts";
import { countOf } from "../common/text.ts";
import { dateAt, isoDay } from "../core/facts/dates.ts";
import { isTodo } from "../core/facts/tasks.ts";
import { oneLine } from "../output/safe-text.ts";
import { tasksByNote } from "../output/views/tasks.ts";
import tasks, { askTasks, explanationOf } from "../questions/tasks.ts";

const COLUMNS = ["path", "line", "status", "text", "due"];
/** Beyond this many rows, overdue tasks probably hide those of the period that was asked for. */
const LONG_LIST = 10;

/** The terminal view of `--due` without a status filter: open tasks first, since those are what is due. */
function dueView(due: string, total: number, now: number): Pick<Report<Task>, "terminal" | "legend" | "footer"> {
  const today = isoDay(dateAt(now).day);
  // A Tasks query does not understand a duration such as `7d`.
  const suggestsQuery = total > LONG_LIST && !/^\d+ ?[a-z]+$/.test(due);
  const isFinished = ({ status }: Task): boolean => !isTodo(status);
  return {
    terminal: (rows, screen) =>
      tasksByNote(
        rows.toSorted((a, b) => Number(isFinished(a)) - Number(isFinished(b))),
        screen,
      ),
    legend: suggestsQuery ? `To leave out earlier dates: vori tasks --query ${shellQuote(`due ${due}`)}` : undefined,
    footer(rows) {
      const finished = rows.filter(isFinished).length;
      const overdue = rows.filter((task) => !isFinished(task) && (task.due ?? today) < today).length;
      const shown = `${rows.length < total ? `${rows.length} of ` : ""}${countOf(total, "task")}`;
      const count = `${shown} due by then${overdue > 0 ? `, ${overdue} overdue` : ""}`;
      return finished > 0 ? `${count} (${finished} finished; --todo hides those)` : count;
    },
  };
}

export default command(tasks, {
  outputFlags: outputFlagsWithGrep(),
  examples: [
    "tasks --todo",
    "tasks --todo --due friday --sort due",
    "tasks --tag errand",
    "tasks --query 'not done' --query 'group by folder'",
  ],
  async run({ context, presenter }, options) {
    const answer = await askTasks(context, options);
    const { result } = answer;
    const formats = { grep: (rows: Task[]) => presenter.grep(sourceLines(context.vault, rows)) };
    if (!result) {
      const { due, todo, done, status } = options;
      const isMixed = due !== undefined && !todo && !done && !status;
      const view = isMixed ? dueView(due, answer.rows.length, context.now) : { terminal: tasksByNote };
      return presenter.show<Task>({ answer, noun: "task", columns: COLUMNS, formats, ...view });
    }

    // Print the output of `explain` on standard error, except in the terminal's grouped view, so that a pipe receives
    // only rows.
    const explanation = explanationOf(answer);
    const isAgenda = stdout.terminal !== null && presenter.format === "table";
    if (explanation.length > 0 && isAgenda) presenter.print([...explanation.map(oneLine), ""]);
    else if (explanation.length > 0) say(explanation.join("\n"));

    const view = isAgenda ? await import("../output/views/agenda.ts") : undefined;
    const isGrouped = result.query.groupings.length > 0 || result.query.columns !== undefined;
    return presenter.show<Task>({
      answer,
      noun: "task",
      formats,
      columns: isGrouped ? [...COLUMNS, "groups"] : COLUMNS,
      terminal: view && ((rows, screen) => view.agenda(result, rows, screen)),
      footer: result.query.layout.hidden.has("task count") ? null : view && ((rows) => view.agendaCount(result, rows)),
    });
  },
});
