import { type Answer, plainAnswer } from "../answers/answer.ts";
import { type TaskChooser, taskChooser } from "../answers/choose-tasks.ts";
import { warnIfExcludedFilesMatter } from "../answers/excluded-files.ts";
import { allOf, memoize, type Test } from "../common/collections.ts";
import { usageError } from "../common/errors.ts";
import { formatOption } from "../common/option-names.ts";
import type { Task } from "../common/task-shape.ts";
import { dateSpanOfOption } from "../core/facts/date-argument.ts";
import { dateAt, isoDay } from "../core/facts/dates.ts";
import { detailedTasksOf, TASK_KEYS } from "../core/facts/task/details.ts";
import { TASK_TYPES } from "../core/facts/task/settings.ts";
import { PRIORITIES } from "../core/facts/task/syntax.ts";
import { type Checkbox, isDone, isTodo } from "../core/facts/tasks.ts";
import { findNote } from "../core/select/find.ts";
import type { QueryContext } from "../core/select/query-context.ts";
import type { PluginTask, TaskResult } from "../languages/tasks/index.ts";
import { LIST_OPTIONS, THIS } from "./common-options.ts";
import { question } from "./definition.ts";
import { list, text, toggle, type Values } from "./options.ts";

const OPTIONS = {
  query: list(text("text", "Run a line of a Tasks query, such as 'not done'", { readsStdin: true })),
  this: { ...THIS, description: "The note that holds the query" },
  todo: toggle("Only tasks that are neither done nor cancelled", { yieldsTo: ["done", "status"] }),
  done: toggle("Only done tasks: [x] or [X]", { yieldsTo: ["todo", "status"] }),
  status: list(text("char", "Only tasks with this character in the box")),
  due: text("date", "Due by this date: today, friday, 'next week', 7d", { completes: ["today", "tomorrow"] }),
  ...LIST_OPTIONS,
};

type TaskOptions = Values<typeof OPTIONS>;

function statusTest({ todo, done, status: wanted = [] }: TaskOptions): Test<Checkbox> {
  const wrong = wanted.find((text) => [...text].length !== 1);
  if (wrong !== undefined)
    throw usageError(`${formatOption("status")} takes the one character in the box, not "${wrong}".`, wrong);
  if (!todo && !done && wanted.length === 0) return () => true;
  return ({ status }) => (todo && isTodo(status)) || (done && isDone(status)) || wanted.includes(status);
}

function dueTest(due: string | undefined, now: number): Test<Checkbox> {
  if (due === undefined) return () => true;
  const last = isoDay(dateSpanOfOption("due", due, now, "future").last.day);
  return (task) => task.due !== null && task.due <= last;
}

const chooserFor = (context: QueryContext, options: TaskOptions): Promise<TaskChooser> =>
  taskChooser(context, options, allOf([statusTest(options), dueTest(options.due, context.now)]));

/** `result` is set only when a Tasks query was run. */
type TaskAnswer = Answer<Task, Task> & { result?: TaskResult };

function answerOf({ vault }: QueryContext, rows: Task[]): TaskAnswer {
  return {
    ...plainAnswer(rows, TASK_KEYS, ({ path }) => vault.fileAt(path)),
    ranks: {
      priority: ({ priority }) => PRIORITIES.indexOf(priority),
      type: ({ type }) => TASK_TYPES.indexOf(type),
    },
  };
}

function explainEmptyResult(context: QueryContext, { settings: { globalFilter, globalQuery } }: TaskResult): void {
  if (globalFilter)
    context.notices.ifEmpty(
      () => `To the Tasks plugin, only items that hold its global filter "${globalFilter}" are tasks.`,
    );
  if (globalQuery.trim())
    context.notices.ifEmpty(
      () => 'The Tasks plugin has a global query in this vault; the line "explain" shows what ran.',
    );
}

async function askQuery(context: QueryContext, source: string, options: TaskOptions): Promise<TaskAnswer> {
  const { parseTaskQuery, runTaskQuery, pluginTaskJson } = await import("../languages/tasks/index.ts");
  const thisNote = options.this === undefined ? undefined : findNote(context, options.this);
  const query = parseTaskQuery(context, source, thisNote);
  for (const warning of query.warnings) context.notices.hint(warning);
  const today = dateAt(context.now).day;
  const jsonOf = memoize((task: PluginTask) => pluginTaskJson(task, today));
  const run = async (asker: QueryContext, noIgnore = options.noIgnore): Promise<TaskResult> => {
    const testIn = memoize(await chooserFor(asker, { ...options, noIgnore }));
    return runTaskQuery(asker, query, (task) => {
      const isWanted = testIn(task.note);
      return isWanted !== false && isWanted(jsonOf(task));
    });
  };
  const result = await run(context);
  await warnIfExcludedFilesMatter(
    context,
    result,
    (other) => run(other, true),
    ({ groups }) => groups.flatMap(({ tasks }) => tasks.map(({ note, line }) => `${note.path}:${line}`)).join("\n"),
  );
  explainEmptyResult(context, result);
  const rows = result.groups.flatMap(({ names, tasks }) =>
    tasks.map((task) => ({ ...jsonOf(task), groups: [...names] })),
  );
  return { ...answerOf(context, rows), result };
}

export async function askTasks(context: QueryContext, options: TaskOptions): Promise<TaskAnswer> {
  const { vault, now } = context;
  if (options.query?.length) return askQuery(context, options.query.join("\n"), options);
  if (options.this !== undefined)
    throw usageError(
      `${formatOption("this")} names the note that holds a query, so it needs ${formatOption("query")}.`,
    );
  const testIn = await chooserFor(context, options);
  const rows = vault.notes.flatMap((note) => {
    const isWanted = testIn(note);
    return isWanted ? detailedTasksOf(note, vault, now, isWanted) : [];
  });
  return answerOf(context, rows);
}

/** The lines that a query's `explain` instruction prints. */
export const explanationOf = ({ result }: TaskAnswer): string[] =>
  result?.query.wantsExplanation ? result.query.explanation : [];

export default question({
  summary: "Checkbox items across notes, or a Tasks query",
  about:
    "Lists checkbox items with their status, tags, heading, dates, priority, recurrence and dependencies. " +
    'With query, it runs a query of Obsidian\'s Tasks plugin, such as "not done", "due before tomorrow" and ' +
    '"group by folder" on three lines.',
  columns: TASK_KEYS,
  options: OPTIONS,
  async ask(context, options): Promise<Answer<Task, Task>> {
    const answer = await askTasks(context, options);
    context.notices.hint(explanationOf(answer).join("\n"));
    return answer;
  },
});
