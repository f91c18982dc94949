import { memoizeWeak } from "../../../common/collections.ts";
import { isObject, textOrEmpty } from "../../../common/json.ts";
import type { TaskType } from "../../../common/task-shape.ts";
import type { Vault } from "../../vault/vault.ts";
import type { TaskFormat } from "./syntax.ts";

export const TASKS_PLUGIN = "obsidian-tasks-plugin";

/** Status types in the Tasks plugin's sort order. The first three count as open. */
export const TASK_TYPES: TaskType[] = ["IN_PROGRESS", "TODO", "ON_HOLD", "DONE", "CANCELLED", "NON_TASK"];

export const isOpen = (type: TaskType): boolean => TASK_TYPES.indexOf(type) < TASK_TYPES.indexOf("DONE");

export interface Status {
  symbol: string;
  name: string;
  type: TaskType;
  /** The status symbol that the task gets when its checkbox is clicked. */
  nextSymbol: string;
}

/** The settings that vori reads from the Tasks plugin's `data.json`. */
export interface TaskSettings {
  format: TaskFormat;
  statusOf(symbol: string): Status;
  globalFilter: string;
  hidesGlobalFilter: boolean;
  globalQuery: string;
  /** The vault's query presets by name, or undefined if it uses the built-in presets. */
  presets: Map<string, string> | undefined;
  /**
   * Set if undated tasks take their scheduled date from the file name: the date format, and the folders it applies to.
   */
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
  // Older versions of the Tasks plugin saved presets under the key `includes`.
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
