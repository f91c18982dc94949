import { command } from "../cli/command.ts";
import { say } from "../cli/messages.ts";
import { stdout } from "../cli/streams.ts";
import type { Task } from "../common/task-shape.ts";
import { oneLine } from "../output/safe-text.ts";
import { tasksByNote } from "../output/views/tasks.ts";
import tasks, { askTasks, explanationOf } from "../questions/tasks.ts";

const COLUMNS = ["path", "line", "status", "text", "due"];

export default command(tasks, {
  examples: [
    "tasks --todo",
    "tasks --todo --due today --sort due",
    "tasks --tag errand",
    "tasks --query 'not done' --query 'group by folder'",
  ],
  async run({ context, presenter }, options) {
    const answer = await askTasks(context, options);
    const { result } = answer;
    if (!result) return presenter.show({ answer, noun: "task", columns: COLUMNS, terminal: tasksByNote });

    // Outside the agenda view, `explain` goes to standard error, so that a program reads only rows.
    const explanation = explanationOf(answer);
    const isAgenda = stdout.terminal !== null && presenter.format === "table";
    if (explanation.length > 0 && isAgenda) presenter.print([...explanation.map(oneLine), ""]);
    else if (explanation.length > 0) say(explanation.join("\n"));

    const view = isAgenda ? await import("../output/views/agenda.ts") : undefined;
    const isGrouped = result.query.groupings.length > 0 || result.query.columns !== undefined;
    return presenter.show<Task>({
      answer,
      noun: "task",
      columns: isGrouped ? [...COLUMNS, "groups"] : COLUMNS,
      terminal: view && ((rows, screen) => view.agenda(result, rows, screen)),
      footer: result.query.layout.hidden.has("task count") ? null : view && ((rows) => view.agendaCount(result, rows)),
    });
  },
});
