import type { Test } from "../common/collections.ts";
import { causeOf } from "../common/errors.ts";
import { isObject } from "../common/json.ts";
import { fold } from "../common/text.ts";
import type { Reader } from "./read.ts";
import { statOrNothing } from "./system.ts";

const APP = ".obsidian/app.json";
const TYPES = ".obsidian/types.json";

/** A JSON file of the app or a plugin, by its path from the root. Empty if it is missing or cannot be used. */
export function readSettings(root: string, reader: Reader, path: string): Record<string, unknown> {
  const location = `${root}/${path}`;
  if (!statOrNothing(location)?.isFile()) return {};
  try {
    const settings: unknown = JSON.parse(reader.text({ path, location }).trim() || "{}");
    return isObject(settings) ? settings : {};
  } catch {
    reader.problems.add("unreadable", path, null, "not valid JSON, so its settings are not used");
    return {};
  }
}

/** Obsidian's "Excluded files": path prefixes and `/regular expressions/`, both in any letter case. */
export function readIgnoreRules(root: string, reader: Reader): Test<string>[] {
  const filters = readSettings(root, reader, APP).userIgnoreFilters;
  const rules: Test<string>[] = [];
  for (const filter of Array.isArray(filters) ? filters : []) {
    if (typeof filter !== "string" || filter.trim() === "") continue;
    if (!/^\/.+\/$/.test(filter)) {
      const prefix = fold(filter.trim());
      rules.push((path) => fold(path).startsWith(prefix));
      continue;
    }
    try {
      const pattern = new RegExp(filter.slice(1, -1), "i");
      rules.push((path) => pattern.test(path));
    } catch (error) {
      reader.problems.add(
        "unreadable",
        APP,
        null,
        `the excluded-files filter ${filter} is not used: ${causeOf(error)}`,
      );
    }
  }
  return rules;
}

/** The type chosen in Obsidian for each property, by folded name. */
export function readPropertyTypes(root: string, reader: Reader): Map<string, string> {
  const types = readSettings(root, reader, TYPES).types;
  const entries = Object.entries(isObject(types) ? types : {});
  return new Map(entries.flatMap(([name, type]) => (typeof type === "string" ? [[fold(name), type]] : [])));
}
