// Runs the JavaScript in `filter by function`, `sort by function`, `group by function` and placeholders. The code runs
// in the sandbox with the program in `guest/tasks/`, and `handlers.ts` supplies it with task and note data.
import { positionsIn } from "../../../common/collections.ts";
import { isObject, type Json } from "../../../common/json.ts";
import { formatOption } from "../../../common/option-names.ts";
import type { QueryContext } from "../../../core/select/query-context.ts";
import type { Note } from "../../../core/vault/note.ts";
import { Sandbox } from "../../scripts/host/sandbox.ts";
import { ScriptError } from "../../scripts/sandbox/errors.ts";
import { atLine, InstructionError } from "../errors.ts";
import type { TaskFunction } from "../filter.ts";
import type { SortValue } from "../sorting.ts";
import { type PluginTask, tasksIn } from "../task.ts";
import { isShared, tasksHandlers } from "./handlers.ts";

function sandboxFor(context: QueryContext, holder: Note | undefined): Sandbox {
  if (!context.options.runsScripts)
    throw new InstructionError(`This needs JavaScript, which ${formatOption("noScripts")} turns off.`, true);
  return new Sandbox("tasks", context, tasksHandlers(context, holder), { isShared, wantsImage: true });
}

function wrapScriptErrors<Result>(lead: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw error instanceof ScriptError
      ? new InstructionError(`${lead}: ${error.message}.`, false, { cause: error })
      : error;
  }
}

export function placeholderText(
  context: QueryContext,
  holder: Note | undefined,
  code: string,
  presets: Map<string, string>,
): string {
  const sandbox = sandboxFor(context, holder);
  const fill = (): Json => sandbox.ask("placeholder", code, Object.fromEntries(presets));
  const text = String(wrapScriptErrors("The placeholder fails", fill));
  sandbox.warnOfRefusals();
  return text;
}

/**
 * Describes a sort key's type for error messages. Keys are comparable only if they have the same type or one is null.
 */
function kindOf(key: Json): string {
  if (!isObject(key))
    return typeof key === "string" ? "a text" : typeof key === "number" ? "a number" : "true or false";
  return "date" in key ? "a date" : "moment" in key ? "a Moment" : String(key.unfit);
}

/**
 * Converts the value returned by a `sort by function` to a sortable one. Null sorts first, unless the other values are
 * Moment objects, in which case it sorts last. Among task dates, invalid ones sort first and missing ones last.
 */
function sortValueOf(key: Json, isAmongMoments: boolean): SortValue {
  if (key === null) return isAmongMoments ? Infinity : -Infinity;
  if (typeof key === "boolean") return Number(!key);
  if (!isObject(key)) return typeof key === "number" ? key : String(key);
  const millis = key.date ?? key.moment;
  if (typeof millis === "number") return millis;
  return key.date === null ? Infinity : -Number.MAX_VALUE;
}

function sortValuesOf(keys: Json[]): SortValue[] {
  const unfit = keys.find((key) => isObject(key) && "unfit" in key);
  const kinds = [...new Set(keys.filter((key) => key !== null).map(kindOf))];
  // The Tasks plugin rejects an unsortable value only when it compares two tasks, so a result with one task is not an
  // error.
  if (keys.length > 1 && unfit)
    throw new InstructionError(`The function gave ${kindOf(unfit)}, by which nothing can be sorted.`);
  if (kinds.length > 1)
    throw new InstructionError(`The function gave both ${kinds[0]} and ${kinds[1]}, which cannot be compared.`);
  return keys.map((key) => sortValueOf(key, kinds[0] === "a Moment"));
}

/**
 * Runs the JavaScript functions of one query. They all run in one sandbox, so they share `query.searchCache` and one
 * time limit.
 */
export class TaskFunctions {
  private sandbox: Sandbox | undefined;

  constructor(
    private readonly context: QueryContext,
    private readonly holder: Note | undefined,
  ) {}

  /** Throws if the function has a syntax error. Does not run it. */
  check({ code, line }: TaskFunction): void {
    atLine(line, () => wrapScriptErrors("The function does not parse", () => this.ask("check", code)));
  }

  passing(filter: TaskFunction, tasks: PluginTask[]): Set<PluginTask> {
    const verdicts = this.onEach("filter", filter, tasks);
    return new Set(tasks.filter((_, index) => verdicts[index] === true));
  }

  sortKey(key: TaskFunction, tasks: PluginTask[]): (task: PluginTask) => SortValue {
    const values = atLine(key.line, () => sortValuesOf(this.onEach("sortKeys", key, tasks)));
    const byTask = new Map(tasks.map((task, index) => [task, values[index]]));
    return (task) => byTask.get(task) ?? 0;
  }

  /**
   * Runs a `group by function` and returns a lookup of each task's group names. A task with none goes in the group "".
   */
  groupKey(key: TaskFunction, tasks: PluginTask[]): (task: PluginTask) => string[] {
    const lists = this.onEach("groupNames", key, tasks).map((names) => [names].flat().map(String));
    const byTask = new Map(tasks.map((task, index) => [task, lists[index] ?? []]));
    return (task) => {
      const names = byTask.get(task) ?? [];
      return names.length > 0 ? names : [""];
    };
  }

  private onEach(request: string, { code, line }: TaskFunction, tasks: PluginTask[]): Json[] {
    const known = positionsIn(tasksIn(this.context.vault));
    const places = tasks.map((task) => known.get(task) ?? -1);
    const results = atLine(line, () => wrapScriptErrors("The function fails", () => this.ask(request, code, places)));
    return Array.isArray(results) ? results : [];
  }

  private ask(request: string, ...args: Json[]): Json {
    this.sandbox ??= sandboxFor(this.context, this.holder);
    const reply = this.sandbox.ask(request, ...args);
    this.sandbox.warnOfRefusals();
    return reply;
  }
}
