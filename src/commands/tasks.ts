import { CHOOSING, shaping } from "../cli/common-flags.ts";
import { type Command, option, repeatable, toggle } from "../cli/command.ts";
import { tasksByNote } from "../output/views/tasks.ts";
import { askTasks } from "../questions/tasks.ts";

export default {
  flags: {
    todo: toggle("Neither done nor cancelled"),
    done: toggle("Done: [x] or [X]"),
    status: repeatable(option("char", "With this character in the box")),
    due: option("date", "Due by then: a date, today or tomorrow", ["today", "tomorrow"]),
    ...CHOOSING,
    ...shaping(),
  },
  examples: ["tasks --todo", "tasks --todo --due today --sort due", "tasks --tag errand"],
  async run({ args, inquiry, choice, presenter }) {
    const answer = await askTasks(inquiry, {
      ...choice,
      todo: args.has("todo"),
      done: args.has("done"),
      status: args.texts("status"),
      due: args.text("due"),
    });
    return presenter.show({
      answer,
      noun: "task",
      columns: ["path", "line", "status", "text", "due"],
      terminal: tasksByNote,
    });
  },
} satisfies Command;
