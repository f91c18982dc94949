import { memoizeWeak } from "../../common/collections.ts";
import type { Vault } from "../../core/vault/vault.ts";

/** Defaults for the Dataview settings that vori uses or exposes to scripts as `dv.settings`. */
const DEFAULTS = {
  renderNullAs: "\\-",
  defaultDateFormat: "MMMM dd, yyyy",
  defaultDateTimeFormat: "h:mm a - MMMM dd, yyyy",
  tableIdColumnName: "File",
  tableGroupColumnName: "Group",
  /** Whether a list in a table cell is exported as `<ul>`. */
  allowHtml: true,
  inlineQueryPrefix: "=",
  inlineJsQueryPrefix: "$=",
  enableInlineDataview: true,
  enableDataviewJs: true,
  enableInlineDataviewJs: true,
  inlineQueriesInCodeblocks: true,
  prettyRenderInlineFields: true,
};

/**
 * Dataview's settings. `isForReader` is set when formatting for display, and converts times to the local time zone.
 * Otherwise, as in `string()`, they keep their own zone.
 */
export type Settings = typeof DEFAULTS & { isForReader?: true };

export const forReader = (settings: Settings): Settings => ({ ...settings, isForReader: true });

/** Reads the vault's Dataview settings. A value of the wrong type, or an empty prefix, falls back to the default. */
export const dataviewSettings = memoizeWeak((vault: Vault): Settings => {
  const saved = vault.settings(".obsidian/plugins/dataview/data.json");
  const usable = Object.entries(DEFAULTS).filter(
    ([key, defaultValue]) =>
      typeof saved[key] === typeof defaultValue && !(key.endsWith("Prefix") && saved[key] === ""),
  );
  return { ...DEFAULTS, ...Object.fromEntries(usable.map(([key]) => [key, saved[key]])) };
});
