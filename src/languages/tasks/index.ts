// The query language of Obsidian's Tasks plugin. `source.ts` splits a query into instructions, and `parse.ts` parses
// each as a filter, sort order, grouping or layout option. `run.ts` applies them to the tasks that `task.ts` reads from
// the notes. `outline.ts` lays out the result for `markdown.ts` and for the terminal.
export { TaskQueryError } from "./errors.ts";
export { taskResultAsMarkdown } from "./markdown.ts";
export { parseTaskQuery, type TaskQuery } from "./parse.ts";
export { checkedFunctions, pluginTaskJson, runTaskQuery, type TaskResult } from "./run.ts";
export type { PluginTask } from "./task.ts";
