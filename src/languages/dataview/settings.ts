import { getOwn } from "../../common/json.ts";
import type { Vault } from "../../vault/vault.ts";

/** The plugin's settings that change what a query gives, or what is taken for a query. */
export interface Settings {
  renderNullAs: string;
  defaultDateFormat: string;
  defaultDateTimeFormat: string;
  tableIdColumnName: string;
  tableGroupColumnName: string;
  /** Whether a list in a table's cell is exported as `<ul>`. */
  allowHtml: boolean;
  inlineQueryPrefix: string;
  inlineJsQueryPrefix: string;
  enableInlineDataview: boolean;
  enableDataviewJs: boolean;
  enableInlineDataviewJs: boolean;
  inlineQueriesInCodeblocks: boolean;
  prettyRenderInlineFields: boolean;
  /** A reader sees a time in the local zone. In `string()` and in the plugin's export, it keeps its own. */
  isForReader?: true;
}

export const forReader = (settings: Settings): Settings => ({ ...settings, isForReader: true });

export function dataviewSettings(vault: Vault): Settings {
  const saved = vault.settings(".obsidian/plugins/dataview/data.json");
  const text = (key: keyof Settings, usual: string): string => {
    const value = getOwn(saved, key);
    return typeof value === "string" ? value : usual;
  };
  const isOn = (key: keyof Settings): boolean => getOwn(saved, key) !== false;
  return {
    renderNullAs: text("renderNullAs", "\\-"),
    defaultDateFormat: text("defaultDateFormat", "MMMM dd, yyyy"),
    defaultDateTimeFormat: text("defaultDateTimeFormat", "h:mm a - MMMM dd, yyyy"),
    tableIdColumnName: text("tableIdColumnName", "File"),
    tableGroupColumnName: text("tableGroupColumnName", "Group"),
    allowHtml: isOn("allowHtml"),
    inlineQueryPrefix: text("inlineQueryPrefix", "=") || "=",
    inlineJsQueryPrefix: text("inlineJsQueryPrefix", "$=") || "$=",
    enableInlineDataview: isOn("enableInlineDataview"),
    enableDataviewJs: isOn("enableDataviewJs"),
    enableInlineDataviewJs: isOn("enableInlineDataviewJs"),
    inlineQueriesInCodeblocks: isOn("inlineQueriesInCodeblocks"),
    prettyRenderInlineFields: isOn("prettyRenderInlineFields"),
  };
}
