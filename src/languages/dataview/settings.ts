import { memoizeWeak } from "../../common/collections.ts";
import type { Vault } from "../../core/vault/vault.ts";

/** The settings of the plugin that vori follows, or that a script may read as `dv.settings`. */
const USUAL = {
  renderNullAs: "\\-",
  defaultDateFormat: "MMMM dd, yyyy",
  defaultDateTimeFormat: "h:mm a - MMMM dd, yyyy",
  tableIdColumnName: "File",
  tableGroupColumnName: "Group",
  /** Whether a list in a table's cell is exported as `<ul>`. */
  allowHtml: true,
  inlineQueryPrefix: "=",
  inlineJsQueryPrefix: "$=",
  enableInlineDataview: true,
  enableDataviewJs: true,
  enableInlineDataviewJs: true,
  inlineQueriesInCodeblocks: true,
  prettyRenderInlineFields: true,
};

/** A reader sees a time in the local zone. In `string()` and in the plugin's export, it keeps its own. */
export type Settings = typeof USUAL & { isForReader?: true };

export const forReader = (settings: Settings): Settings => ({ ...settings, isForReader: true });

/** A saved value of the wrong type is passed over, and so is an empty prefix. */
export const dataviewSettings = memoizeWeak((vault: Vault): Settings => {
  const saved = vault.settings(".obsidian/plugins/dataview/data.json");
  const usable = Object.entries(USUAL).filter(
    ([key, usual]) => typeof saved[key] === typeof usual && !(key.endsWith("Prefix") && saved[key] === ""),
  );
  return { ...USUAL, ...Object.fromEntries(usable.map(([key]) => [key, saved[key]])) };
});
