// Dispatches field reads and method calls by the value's type. Each type defines its members in a file in this folder.
import { getOwn } from "../../../common/json.ts";
import { getIgnoringCase } from "../../../core/facts/property-paths.ts";
import { VaultFile } from "../../../core/vault/file.ts";
import type { Scope } from "../runtime.ts";
import { DateValue, Duration } from "../time.ts";
import { EvaluationError, LinkValue, Renderable, typeOf, type Value } from "../values.ts";
import { ANY_FUNCTIONS } from "./any.ts";
import { DATE_FIELDS, DATE_FUNCTIONS, DURATION_UNITS } from "./date.ts";
import type { Arguments, Builtin, Builtins, Fields } from "./definition.ts";
import { FILE_FIELDS, FILE_FUNCTIONS } from "./file.ts";
import { LINK_FUNCTIONS } from "./link.ts";
import { LIST_FIELDS, LIST_FUNCTIONS } from "./list.ts";
import { NUMBER_FUNCTIONS } from "./number.ts";
import { OBJECT_FUNCTIONS } from "./object.ts";
import { REGEXP_FUNCTIONS } from "./regexp.ts";
import { STRING_FIELDS, STRING_FUNCTIONS } from "./string.ts";

/** The fields and methods of one type. `call` and `read` return undefined for another type or an unknown name. */
interface Members {
  signatures: Record<string, Omit<Builtin<never>, "run">>;
  call(name: string, value: Value, args: Arguments): Value | undefined;
  read(name: string, value: Value, scope: Scope): Value | undefined;
}

function members<Receiver>(
  as: (value: Value) => Receiver | undefined,
  functions: Builtins<Receiver>,
  fields: Fields<Receiver> = {},
): Members {
  return {
    signatures: functions,
    call(name, value, args) {
      const receiver = as(value);
      return receiver === undefined ? undefined : getOwn(functions, name)?.run(receiver, args);
    },
    read(name, value, scope) {
      const receiver = as(value);
      return receiver === undefined ? undefined : getOwn(fields, name)?.(receiver, scope);
    },
  };
}

function asText(value: Value): string | undefined {
  if (value instanceof LinkValue) return value.address;
  if (value instanceof Renderable) return value.text;
  return typeof value === "string" ? value : undefined;
}

function asFile(value: Value): VaultFile | undefined {
  const file = value instanceof LinkValue ? value.file : value;
  return file instanceof VaultFile ? file : undefined;
}

/** The types, in lookup order. A member of a link is looked up on the link, then on its text, then on its file. */
const TYPES = [
  members((value) => value, ANY_FUNCTIONS),
  members((value) => (value instanceof LinkValue ? value : undefined), LINK_FUNCTIONS),
  members(asText, STRING_FUNCTIONS, STRING_FIELDS),
  members(asFile, FILE_FUNCTIONS, FILE_FIELDS),
  members((value) => (Array.isArray(value) ? value : undefined), LIST_FUNCTIONS, LIST_FIELDS),
  members((value) => (value instanceof DateValue ? value : undefined), DATE_FUNCTIONS, DATE_FIELDS),
  members((value) => (value instanceof Duration ? value : undefined), {}, DURATION_UNITS),
  // Number functions also accept durations, because Obsidian's documentation treats a date difference as milliseconds.
  members(
    (value) => (typeof value === "number" ? value : value instanceof Duration ? value.as("milliseconds") : undefined),
    NUMBER_FUNCTIONS,
  ),
  members((value) => (value instanceof Map ? value : undefined), OBJECT_FUNCTIONS),
  members((value) => (value instanceof RegExp ? value : undefined), REGEXP_FUNCTIONS),
];

export const METHOD_NAMES = TYPES.flatMap(({ signatures }) => Object.keys(signatures));

export interface Method extends Omit<Builtin<never>, "run"> {
  run(value: Value, args: Arguments): Value;
}

/**
 * Looks up a method by name. Arguments are checked at compile time, before the receiver's type is known, so methods
 * with the same name must take the same arguments in every type.
 */
export function methodNamed(name: string): Method | undefined {
  const types = TYPES.filter(({ signatures }) => Object.hasOwn(signatures, name));
  const signature = types[0]?.signatures[name];
  if (!signature) return undefined;
  const run = (value: Value, args: Arguments): Value => {
    if (value === null) return name === "isEmpty" ? true : null;
    for (const type of types) {
      const result = type.call(name, value, args);
      if (result !== undefined) return result;
    }
    throw new EvaluationError(`${typeOf(value)} has no function ${name}()`);
  };
  return { ...signature, run };
}

/** Evaluates `value.key` or `value[key]`. */
export function memberOf(value: Value, key: Value, scope: Scope): Value {
  if (value === null || key === null) return null;
  if (value instanceof Map) return getIgnoringCase(value, String(key)) ?? null;
  if (typeof key === "number" && (Array.isArray(value) || typeof value === "string")) return value[key] ?? null;
  if (typeof key !== "string") throw new EvaluationError(`${typeOf(value)} cannot be indexed by ${typeOf(key)}`);
  for (const type of TYPES) {
    const field = type.read(key, value, scope);
    if (field !== undefined) return field;
  }
  const file = value instanceof LinkValue ? value.file : value;
  if (file === null || file instanceof VaultFile) return scope.runtime.property(file ?? undefined, key);
  throw new EvaluationError(`${typeOf(value)} has no field "${key}"`);
}
