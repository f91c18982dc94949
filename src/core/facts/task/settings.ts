import { memoizeWeak } from "../../../common/collections.ts";
import { isObject, textOrEmpty } from "../../../common/json.ts";
import type { TaskType } from "../../../common/task-shape.ts";
import type { Vault } from "../../vault/vault.ts";
import type { TaskFormat } from "./syntax.ts";

export const TASKS_PLUGIN = "obsidian-tasks-plugin";

/** In the order in which the plugin sorts them. The first three are open. */
export const TASK_TYPES: TaskType[] = ["IN_PROGRESS", "TODO", "ON_HOLD", "DONE", "CANCELLED", "NON_TASK"];

export const isOpen = (type: TaskType): boolean => TASK_TYPES.indexOf(type) < TASK_TYPES.indexOf("DONE");

export interface Status {
  symbol: string;
  name: string;
  type: TaskType;
  /** What a click on its box makes of it. */
  nextSymbol: string;
}

/** What vori needs of the Tasks plugin's `data.json`. */
export interface TaskSettings {
  format: TaskFormat;
  statusOf(symbol: string): Status;
  globalFilter: string;
  hidesGlobalFilter: boolean;
  globalQuery: string;
  /** Nothing if the vault has the built-in ones. */
  presets: Map<string, string> | undefined;
  /** Where and how a note's name schedules its undated tasks, if it does. */
  datesInNames: { format: string; folders: string[] } | undefined;
  countsAtTop: boolean;
}

const CORE_STATUSES: Status[] = [
  { symbol: " ", name: "Todo", type: "TODO", nextSymbol: "x" },
  { symbol: "x", name: "Done", type: "DONE", nextSymbol: " " },
];
const CUSTOM_STATUSES: Status[] = [
  { symbol: "/", name: "In Progress", type: "IN_PROGRESS", nextSymbol: "x" },
  { symbol: "-", name: "Cancelled", type: "CANCELLED", nextSymbol: " " },
];

function statusesIn(list: unknown): Status[] | undefined {
  if (!Array.isArray(list)) return undefined;
  return list
    .filter((entry: unknown) => isObject(entry))
    .map(({ symbol, name, type, nextStatusSymbol }) => ({
      symbol: textOrEmpty(symbol),
      name: textOrEmpty(name),
      type: TASK_TYPES.find((known) => known === type) ?? "TODO",
      nextSymbol: textOrEmpty(nextStatusSymbol),
    }));
}

export const taskSettingsOf = memoizeWeak((vault: Vault): TaskSettings => {
  const data = vault.settings(`.obsidian/plugins/${TASKS_PLUGIN}/data.json`);
  const lists = isObject(data.statusSettings) ? data.statusSettings : {};
  const statuses = [
    ...(statusesIn(lists.coreStatuses) ?? CORE_STATUSES),
    ...(statusesIn(lists.customStatuses) ?? CUSTOM_STATUSES),
  ];
  const folders = Array.isArray(data.filenameAsDateFolders) ? data.filenameAsDateFolders.map(textOrEmpty) : [];
  // Earlier versions of the plugin saved their presets as `includes`.
  const presets = data.presets ?? data.includes;
  return {
    format: data.taskFormat === "dataview" ? "dataview" : "emoji",
    statusOf: (symbol) =>
      statuses.find((status) => status.symbol === symbol) ?? { symbol, name: "Unknown", type: "TODO", nextSymbol: "x" },
    globalFilter: textOrEmpty(data.globalFilter),
    hidesGlobalFilter: data.removeGlobalFilter === true,
    globalQuery: textOrEmpty(data.globalQuery),
    presets: isObject(presets)
      ? new Map(Object.entries(presets).map(([name, text]) => [name, textOrEmpty(text)]))
      : undefined,
    datesInNames:
      data.useFilenameAsScheduledDate === true
        ? { format: textOrEmpty(data.filenameAsScheduledDateFormat), folders: folders.filter(Boolean) }
        : undefined,
    countsAtTop: isObject(data.searchResults) && data.searchResults.taskCountLocation === "top",
  };
});
