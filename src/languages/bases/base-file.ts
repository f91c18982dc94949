import { usageError } from "../../common/errors.ts";
import { isObject, type Json, type JsonObject, textOf } from "../../common/json.ts";
import { InvalidYaml, YamlReader } from "../../core/markdown/frontmatter/yaml-reader.ts";

export type Filter = string | { mode: "and" | "or" | "not"; parts: Filter[] };

export interface Ordering {
  id: string;
  descending: boolean;
}

export interface ViewDefinition {
  name: string;
  type: string;
  filter: Filter | undefined;
  columns: string[];
  sort: Ordering[];
  groupBy: Ordering | undefined;
  limit: number | undefined;
  /** Maps a column id to the name of its summary, such as "Sum". */
  summaries: Map<string, string>;
  /** The view's raw YAML, including the keys that only affect its appearance. */
  settings: JsonObject;
}

export interface BaseDefinition {
  filter: Filter | undefined;
  formulas: Map<string, string>;
  displayNames: Map<string, string>;
  summaries: Map<string, string>;
  views: ViewDefinition[];
  origin: string;
  otherKeys: string[];
}

export const BASE_KEYS = ["filters", "formulas", "properties", "summaries", "views", "display"];

/** Normalizes a column id: `status` and the older `property.status` both become `note.status`. */
export const fullId = (id: string): string =>
  /^(?:note|file|formula)\./.test(id) ? id : `note.${id.replace(/^property\./, "")}`;

const entriesOf = (value: Json | undefined): [string, Json][] => (isObject(value) ? Object.entries(value) : []);
const listOf = (value: Json | undefined): Json[] =>
  Array.isArray(value) ? value : value === undefined || value === null ? [] : [value];
const textsOf = (value: Json | undefined, keyOf = (key: string): string => key): Map<string, string> =>
  new Map(entriesOf(value).map(([key, text]) => [keyOf(key), textOf(text)]));

class BaseParser {
  constructor(private readonly origin: string) {}

  base(root: Json): BaseDefinition {
    if (root !== null && !isObject(root))
      throw usageError(`${this.origin}: a base is a map with keys such as "filters" and "views".`);
    const displayNames = textsOf(root?.display, fullId);
    for (const [id, settings] of entriesOf(root?.properties)) {
      const name = isObject(settings) ? textOf(settings.displayName) : "";
      if (name !== "") displayNames.set(fullId(id), name);
    }
    const views = listOf(root?.views).filter((view) => isObject(view));
    return {
      filter: this.filter(root?.filters),
      formulas: textsOf(root?.formulas),
      displayNames,
      summaries: textsOf(root?.summaries),
      views: (views.length > 0 ? views : [{}]).map((view, index) => this.view(view, index)),
      origin: this.origin,
      otherKeys: Object.keys(root ?? {}).filter((key) => !BASE_KEYS.includes(key)),
    };
  }

  private view(view: JsonObject, index: number): ViewDefinition {
    const columns = listOf(view.order).map((id) => fullId(textOf(id)));
    const limit = Math.floor(Number(textOf(view.limit)));
    return {
      name: textOf(view.name) || `View ${index + 1}`,
      type: textOf(view.type) || "table",
      filter: this.filter(view.filters),
      columns: columns.length > 0 ? columns : ["file.name"],
      sort: listOf(view.sort).flatMap(ordering),
      groupBy: listOf(view.groupBy ?? view.group_by).flatMap(ordering)[0],
      limit: limit > 0 ? limit : undefined,
      summaries: textsOf(view.summaries, fullId),
      settings: view,
    };
  }

  private filter(value: Json | undefined): Filter | undefined {
    if (value === undefined || value === null || value === "") return undefined;
    if (typeof value !== "object") return String(value);
    const partsOf = (parts: Json): Filter[] => listOf(parts).flatMap((part) => this.filter(part) ?? []);
    if (Array.isArray(value)) return { mode: "and", parts: partsOf(value) };
    const groups = Object.entries(value).map(([mode, parts]): Filter => {
      if (mode === "and" || mode === "or" || mode === "not") return { mode, parts: partsOf(parts) };
      throw usageError(
        `${this.origin}: a filter group is "and", "or" or "not", not "${mode}". An expression with ": " needs quotes.`,
      );
    });
    return { mode: "and", parts: groups };
  }
}

function ordering(value: Json): Ordering[] {
  const id = textOf(isObject(value) ? (value.property ?? value.column) : value);
  return id === ""
    ? []
    : [{ id: fullId(id), descending: isObject(value) && textOf(value.direction).toUpperCase() === "DESC" }];
}

/** Parses the YAML of a base. `origin` and `line` locate the YAML in error messages. */
export function parseBase(yaml: string, origin: string, line: number): BaseDefinition {
  try {
    return new BaseParser(origin).base(new YamlReader().read(yaml, line));
  } catch (error) {
    throw error instanceof InvalidYaml ? usageError(`${origin}:${error.line}: invalid YAML: ${error.message}`) : error;
  }
}
