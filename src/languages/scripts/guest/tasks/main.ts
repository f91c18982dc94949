// The sandbox's entry point for Tasks' `by function` instructions. One sandbox serves a whole query, and each request
// runs one function on many tasks.
import { memoize } from "../../../../common/collections.ts";
import type { SentSortKey, TaskColumns } from "../../sandbox/tasks-messages.ts";
import { newApp, preloadIndex } from "../app.ts";
import { addMembers, installGlobals } from "../globals.ts";
import { checkSyntax, createDispatcher, evaluateSource, learnReplies, preloadedRequests } from "../host.ts";
import { OutOfScope } from "../out-of-scope.ts";
import { TaskDate } from "./date.ts";
import { fileAt, type TaskFile } from "./file.ts";
import { ask } from "./host.ts";
import { allTasks, fieldOf, type Task } from "./task.ts";

installGlobals();
addMembers(globalThis, { app: newApp({}) });

let searchedTasks: Task[] | undefined;

const query = {
  searchCache: {},
  get file(): TaskFile {
    return fileAt(ask("queryPath"));
  },
  get allTasks(): Task[] {
    searchedTasks ??= [...allTasks()];
    return searchedTasks;
  },
};

/**
 * Wraps the code in a non-strict function. Like Tasks, it prepends `return` unless that word appears anywhere, even in
 * a string.
 */
const programOf = (code: string, parameters = "task, query"): string =>
  `(function (${parameters}) { ${code.includes("return") ? "" : "return "}${code}\n})`;

type TaskFunction = (subject: unknown, query: object) => unknown;

const functionOf = memoize((code: string) => evaluateSource(programOf(code)) as TaskFunction);

function onEach<Result>(code: string, indexes: number[], use: (call: () => unknown) => Result): Result[] {
  const [run, tasks] = [functionOf(code), allTasks()];
  return indexes.map((index) => use(() => run(tasks[index], query)));
}

const describeValue = (value: unknown): string =>
  Array.isArray(value)
    ? "a list"
    : typeof value === "object" && value !== null
      ? "an object"
      : typeof value === "string"
        ? "a text"
        : String(value);

function requireBoolean(value: unknown): boolean {
  if (typeof value !== "boolean") throw new Error(`it must give true or false, and gave ${describeValue(value)}`);
  return value;
}

function sortKeyOf(value: unknown): SentSortKey {
  if (value === null || typeof value === "string" || typeof value === "boolean") return value;
  // Clamp infinities, which JSON cannot represent.
  if (typeof value === "number" && !Number.isNaN(value)) return Math.max(-1e308, Math.min(value, 1e308));
  if (value instanceof TaskDate)
    return { date: value.moment && (value.moment.isValid() ? value.moment.valueOf() : "invalid") };
  if (Reflect.get(Object(value), "_isAMomentObject") === true) return { moment: Number(value) };
  return { unfit: describeValue(value) };
}

function groupNamesOf(call: () => unknown): string[] {
  try {
    const value = call();
    if (value === undefined) throw new Error("it gave undefined");
    if (Array.isArray(value)) return value.map((item) => String(item ?? ""));
    return [typeof value === "number" && !Number.isInteger(value) ? value.toFixed(5) : String(value ?? "")];
  } catch (error) {
    if (error instanceof OutOfScope) throw error;
    return [`Error: the function fails: ${error instanceof Error ? error.message : error}`];
  }
}

export default createDispatcher({
  learnReplies,
  preload(): void {
    for (const [name, column] of preloadedRequests()) {
      if (name === "taskCount") allTasks();
      else if (name === "column") fieldOf(0, column as keyof TaskColumns);
      else preloadIndex(name);
    }
  },
  check: (code: string) => checkSyntax(programOf(code)),
  filter: (code: string, indexes: number[]) => onEach(code, indexes, (call) => requireBoolean(call())),
  sortKeys: (code: string, indexes: number[]) => onEach(code, indexes, (call) => sortKeyOf(call())),
  groupNames: (code: string, indexes: number[]) => onEach(code, indexes, groupNamesOf),
  placeholder(code: string, presets: object): string {
    const value = (evaluateSource(programOf(code, "preset, query")) as TaskFunction)(presets, query);
    if (value === null || value === undefined) throw new Error(`it gave ${value}`);
    return String(value);
  },
});
