/** The query language of Obsidian's Tasks plugin. */
export { TaskQueryError } from "./errors.ts";
export { taskResultAsMarkdown } from "./markdown.ts";
export { parseTaskQuery, type TaskQuery } from "./parse.ts";
export { checkedFunctions, pluginTaskJson, runTaskQuery, type TaskResult } from "./run.ts";
export type { PluginTask } from "./task.ts";
