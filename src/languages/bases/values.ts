import type { Json } from "../../common/json.ts";
import { VaultFile } from "../../core/vault/file.ts";
import { DateValue, Duration } from "./time.ts";

export class LinkValue {
  private cachedFile: VaultFile | null | undefined;

  constructor(
    /** The link's target, including any `#subpath`. */
    readonly address: string,
    readonly display: string | null,
    private readonly resolve: () => VaultFile | undefined,
  ) {}

  get file(): VaultFile | null {
    if (this.cachedFile === undefined) this.cachedFile = this.resolve() ?? null;
    return this.cachedFile;
  }

  toString(): string {
    return `[[${this.address}${this.display === null ? "" : `|${this.display}`}]]`;
  }
}

/** The result of `html()`, `icon()` or `image()`. Obsidian renders these; vori keeps their source text. */
export class Renderable {
  constructor(
    readonly type: "html" | "icon" | "image",
    readonly text: string,
  ) {}

  toString(): string {
    return this.type === "image" ? `![](${this.text})` : this.text;
  }
}

/** A value in a Bases expression. Objects are Maps, so that an expression cannot reach JavaScript's prototypes. */
export type Value =
  | null
  | boolean
  | number
  | string
  | Value[]
  | Map<string, Value>
  | DateValue
  | Duration
  | LinkValue
  | VaultFile
  | RegExp
  | Renderable;

/** Thrown when an expression fails for one file. The expression's value for that file becomes null. */
export class EvaluationError extends Error {}

export function typeOf(value: Value): string {
  if (value === null) return "null";
  if (typeof value !== "object") return typeof value;
  if (Array.isArray(value)) return "list";
  if (value instanceof Map) return "object";
  if (value instanceof DateValue) return "date";
  if (value instanceof Duration) return "duration";
  if (value instanceof LinkValue) return "link";
  if (value instanceof VaultFile) return "file";
  return value instanceof RegExp ? "regexp" : value.type;
}

export function isEmpty(value: Value): boolean {
  return (
    value === null ||
    value === "" ||
    (Array.isArray(value) && value.length === 0) ||
    (value instanceof Map && value.size === 0)
  );
}

export function isTruthy(value: Value): boolean {
  if (typeof value !== "object") return Boolean(value);
  return value instanceof Duration ? value.as("milliseconds") !== 0 : !isEmpty(value);
}

export function toText(value: Value): string {
  if (value === null) return "";
  if (Array.isArray(value)) return value.map(toText).join(", ");
  if (value instanceof Map) return JSON.stringify(toJson(value));
  return value instanceof VaultFile ? value.path : value.toString();
}

export function toJson(value: Value): Json {
  if (typeof value === "number") return Number.isFinite(value) ? value : null;
  if (typeof value !== "object" || value === null) return value;
  if (Array.isArray(value)) return value.map(toJson);
  if (value instanceof Map) return Object.fromEntries([...value].map(([key, item]) => [key, toJson(item)]));
  return value instanceof VaultFile ? `[[${value.path}]]` : value.toString();
}

/** Returns a value's sort key: a number for a date or duration, and the display text for a link. */
export function toSortable(value: Value): Json {
  if (Array.isArray(value)) return value.map(toSortable);
  if (value instanceof DateValue) return value.time;
  if (value instanceof Duration) return value.as("milliseconds");
  if (value instanceof LinkValue) return value.display ?? value.address;
  return value instanceof VaultFile ? value.name : toJson(value);
}

/** Marks the lists that contain tags. For these, `contains` ignores case and `#`, and also matches nested tags. */
export const tagLists = new WeakSet<Value[]>();

export function tagList(tags: Value[]): Value[] {
  tagLists.add(tags);
  return tags;
}
