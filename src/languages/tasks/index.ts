// The query language of Obsidian's Tasks plugin. `source.ts` turns a query into instructions, and `parse.ts` reads each as
// a filter, an order, a grouping or a choice of what to show. `run.ts` applies them to the tasks that `task.ts` reads
// from the notes. `outline.ts` then lays the result out, for `markdown.ts` and for the terminal.
export { TaskQueryError } from "./errors.ts";
export { taskResultAsMarkdown } from "./markdown.ts";
export { parseTaskQuery, type TaskQuery } from "./parse.ts";
export { checkedFunctions, pluginTaskJson, runTaskQuery, type TaskResult } from "./run.ts";
export type { PluginTask } from "./task.ts";
