import { join } from "node:path";
import { cached, distinct, type Test } from "../../common/collections.ts";
import { causeOf } from "../../common/errors.ts";
import { isObject, parseJsonOrUndefined } from "../../common/json.ts";
import { typedPath } from "../../common/paths.ts";
import { fold } from "../../common/text.ts";
import type { Probe } from "./probe.ts";

const APP = ".obsidian/app.json";
const PLUGINS = ".obsidian/community-plugins.json";

/**
 * Reads the JSON settings of Obsidian and its plugins. Paths are relative to `top`, the folder that contains
 * `.obsidian`.
 */
export class Settings {
  private readonly values = new Map<string, unknown>();

  /** `opened` is the path from `top` to the folder that was opened. */
  constructor(
    private readonly top: string,
    private readonly opened: string,
    private readonly probe: Probe,
  ) {}

  /** Returns a settings file as an object, or an empty object if the file is missing or invalid. */
  object(path: string): Record<string, unknown> {
    const value = this.value(path);
    return isObject(value) ? value : {};
  }

  /**
   * Returns the rules of Obsidian's "Excluded files" setting: path prefixes and `/regular expressions/`, both
   * case-insensitive.
   */
  ignoreRules(): Test<string>[] {
    const filters = this.object(APP).userIgnoreFilters;
    const rules = (Array.isArray(filters) ? filters : []).flatMap((filter) => this.ignoreRule(filter) ?? []);
    // Drop rules that exclude the opened folder itself, since a user who opens it wants to see its files.
    return this.opened === "" ? rules : rules.filter((rule) => !rule(`${this.opened}/`));
  }

  /** Returns the type chosen in Obsidian for each property, keyed by case-folded property name. */
  propertyTypes(): Map<string, string> {
    const { types } = this.object(".obsidian/types.json");
    const entries = Object.entries(isObject(types) ? types : {});
    return new Map(entries.flatMap(([name, type]) => (typeof type === "string" ? [[fold(name), type]] : [])));
  }

  templateFolders(): string[] {
    const folders = [
      this.object(".obsidian/templates.json").folder,
      this.object(".obsidian/plugins/templater-obsidian/data.json").templates_folder,
    ];
    return distinct(folders.flatMap((folder) => (typeof folder === "string" && typedPath(folder.trim())) || []));
  }

  hasPlugin(id: string): boolean {
    if (this.probe.kindOf(join(this.top, ".obsidian/plugins", id)) === "folder") return true;
    const enabled = this.value(PLUGINS);
    return Array.isArray(enabled) && enabled.includes(id);
  }

  /** True if the vault has a list of enabled plugins and this plugin is not on it. */
  lacksPlugin(id: string): boolean {
    const enabled = this.value(PLUGINS);
    return Array.isArray(enabled) && !enabled.includes(id);
  }

  private value(path: string): unknown {
    return cached(this.values, path, () => {
      const value = parseJsonOrUndefined(this.probe.text(join(this.top, path)));
      if (value === undefined) this.report(path, "not valid JSON, so its settings are not used");
      return value ?? {};
    });
  }

  private ignoreRule(filter: unknown): Test<string> | undefined {
    if (typeof filter !== "string" || filter.trim() === "") return undefined;
    if (!/^\/.+\/$/.test(filter)) {
      const prefix = fold(filter.trim());
      return (path) => fold(path).startsWith(prefix);
    }
    try {
      const pattern = new RegExp(filter.slice(1, -1), "i");
      return (path) => pattern.test(path);
    } catch (error) {
      this.report(APP, `the excluded-files filter ${filter} is not used: ${causeOf(error)}`);
      return undefined;
    }
  }

  private report(path: string, cause: string): void {
    this.probe.reportUnreadable(join(this.top, path), cause);
  }
}
