import { command } from "../cli/command.ts";
import { tasksByNote } from "../output/views/tasks.ts";
import tasks from "../questions/tasks.ts";

export default command(tasks, {
  examples: ["tasks --todo", "tasks --todo --due today --sort due", "tasks --tag errand"],
  async run({ inquiry, presenter }, options) {
    const answer = await tasks.ask(inquiry, options, "");
    return presenter.show({
      answer,
      noun: "task",
      columns: ["path", "line", "status", "text", "due"],
      terminal: tasksByNote,
    });
  },
});
