// `filter`, `sort` and `group by function`, and placeholders that hold JavaScript. They run in the sandbox, in the
// program of `guest/tasks/`, whose requests for the fields of tasks and notes `handlers.ts` answers.
import { positionsIn } from "../../../common/collections.ts";
import { isObject, type Json } from "../../../common/json.ts";
import { formatOption } from "../../../common/option-names.ts";
import type { QueryContext } from "../../../core/select/query-context.ts";
import type { Note } from "../../../core/vault/note.ts";
import { ScriptError } from "../../scripts/sandbox/errors.ts";
import { Sandbox } from "../../scripts/sandbox/sandbox.ts";
import { atLine, Refusal } from "../errors.ts";
import type { TaskFunction } from "../filter.ts";
import type { SortValue } from "../sorting.ts";
import { type PluginTask, tasksIn } from "../task.ts";
import { tasksHandlers } from "./handlers.ts";

function sandboxFor(context: QueryContext, holder: Note | undefined): Sandbox {
  if (!context.options.runsScripts)
    throw new Refusal(`This needs JavaScript, which ${formatOption("noScripts")} turns off.`, true);
  return new Sandbox("tasks", context, tasksHandlers(context, holder));
}

function refusing<Result>(lead: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw error instanceof ScriptError ? new Refusal(`${lead}: ${error.message}.`) : error;
  }
}

export function placeholderText(
  context: QueryContext,
  holder: Note | undefined,
  code: string,
  presets: Map<string, string>,
): string {
  const fill = (): Json => sandboxFor(context, holder).ask("placeholder", code, Object.fromEntries(presets));
  return String(refusing("The placeholder fails", fill));
}

/** What a sort key is, in words. Only keys of one kind can be compared, and null with any. */
function kindOf(key: Json): string {
  if (!isObject(key))
    return typeof key === "string" ? "a text" : typeof key === "number" ? "a number" : "true or false";
  return "date" in key ? "a date" : "moment" in key ? "a Moment" : String(key.unfit);
}

/** Null comes first, but after every Moment. Of dates, an impossible one comes first and a missing one last. */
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
  // The plugin compares nothing while there is only one task.
  if (keys.length > 1 && unfit)
    throw new Refusal(`The function gave ${kindOf(unfit)}, by which nothing can be sorted.`);
  if (kinds.length > 1)
    throw new Refusal(`The function gave both ${kinds[0]} and ${kinds[1]}, which cannot be compared.`);
  return keys.map((key) => sortValueOf(key, kinds[0] === "a Moment"));
}

/** The functions of one search. They share a sandbox, and so `query.searchCache` and the time of one script. */
export class TaskFunctions {
  private sandbox: Sandbox | undefined;

  constructor(
    private readonly context: QueryContext,
    private readonly holder: Note | undefined,
  ) {}

  /** Throws if the function does not parse. It is not run. */
  check({ code, line }: TaskFunction): void {
    atLine(line, () => refusing("The function does not parse", () => this.ask("check", code)));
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

  /** A task for which the function gives no name is in the group "". */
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
    const results = atLine(line, () => refusing("The function fails", () => this.ask(request, code, places)));
    return Array.isArray(results) ? results : [];
  }

  private ask(request: string, ...args: Json[]): Json {
    this.sandbox ??= sandboxFor(this.context, this.holder);
    return this.sandbox.ask(request, ...args);
  }
}
