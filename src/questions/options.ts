import { requireOneOf } from "../common/choices.ts";
import { usageError } from "../common/errors.ts";
import { getOwn, isObject } from "../common/json.ts";
import { didYouMean } from "../common/suggest.ts";
import { excerpt } from "../common/text.ts";

/** The kind of values that shell completion offers, or a fixed list of them. */
export type Completion = "note" | "base" | "view" | "tag" | "key" | "link-key" | "file" | readonly string[];

export type Interface = "command" | "library" | "mcp";

/**
 * The definition of an option, from which its flag, help, completions, type declaration and JSON Schema are derived.
 */
export interface Option<Value = unknown> {
  /** An `instant` may also be a `Date` in the library, and a `document` an object. */
  kind: "toggle" | "text" | "number" | "instant" | "document";
  description: string;
  valueHint?: string;
  /** The letter of the option's short flag. */
  alias?: string;
  isList?: boolean;
  /** True if the option must be given. Only MCP tools have such options. */
  isRequired?: boolean;
  /** True if `a,b` is split into two values. */
  takesCommas?: boolean;
  /** How a later list combines with an earlier one: it replaces it, or is put before it. The default is to append. */
  repeats?: "replace" | "outrank";
  /**
   * Options that cancel this option's default from the settings file, as `--done` cancels `todo: true`. For a list,
   * only the items that they name are removed.
   */
  yieldsTo?: string[];
  /**
   * This option's default from the settings file applies only if the named option is set too, as `depth` needs `from`.
   */
  needs?: string;
  /** Values that the settings file sets only in the command's own section, and not at its top level. */
  sectionOnly?: string[];
  choices?: readonly string[];
  least?: number;
  completes?: Completion;
  /** On the command line, the value `-` is standard input. */
  readsStdin?: boolean;
  /** The interfaces that offer the option. Defaults to all. */
  interfaces?: Interface[];
  /** Never set at run time. It only carries the type of the option's value. */
  value?: Value;
}

/** Options by their library names. The flag for `skipRule` is `--skip-rule`. */
export type Options = Record<string, Option>;

export type Values<Set extends Options> = { [Name in keyof Set]?: Set[Name]["value"] | undefined };

type Details = Omit<Option, "kind" | "description" | "value">;

export function toggle(description: string, details?: Details): Option<boolean> {
  return { kind: "toggle", description, ...details };
}

export function text(valueHint: string, description: string, details?: Details): Option<string> {
  return { kind: "text", valueHint, description, ...details };
}

export function oneOf<Choice extends string>(
  hint: string,
  about: string,
  choices: readonly Choice[],
  details?: Details,
): Option<Choice> {
  return { kind: "text", valueHint: hint, description: about, choices, ...details };
}

export function wholeNumber(description: string, least: number, details?: Details): Option<number> {
  return { kind: "number", valueHint: "n", description, least, ...details };
}

export function list<Item>({ value: _, ...item }: Option<Item>, details?: Details): Option<Item[]> {
  return { ...item, isList: true, ...details };
}

export const optionsAt = (via: Interface, options: Options): Options =>
  Object.fromEntries(Object.entries(options).filter(([, { interfaces }]) => interfaces?.includes(via) ?? true));

function checkedItem({ kind, least = 0, choices }: Option, label: string, value: unknown): unknown {
  const [fits, wanted] =
    kind === "toggle"
      ? [typeof value === "boolean", "true or false"]
      : kind === "number"
        ? [
            (Number.isInteger(value) || value === Infinity) && Number(value) >= least,
            `a whole number, ${least} or more`,
          ]
        : [
            typeof value === "string" ||
              (kind === "instant" ? value instanceof Date : kind === "document" && isObject(value)),
            "text",
          ];
  if (!fits) {
    const shown =
      typeof value === "string"
        ? `"${excerpt(value)}"`
        : Array.isArray(value)
          ? "a list"
          : isObject(value)
            ? "an object"
            : String(value);
    throw usageError(`${label} takes ${wanted}, not ${shown}.`);
  }
  if (value === Infinity) return Number.MAX_SAFE_INTEGER;
  return choices && typeof value === "string" ? requireOneOf(label, value, choices) : value;
}

/** Validates an option's value, wrapping a single value for a list option. `label` names the option in errors. */
export function checkedValue(option: Option, label: string, value: unknown): unknown {
  if (!option.isList) return checkedItem(option, label, value);
  return [value]
    .flat()
    .flatMap((item) => (option.takesCommas && typeof item === "string" ? item.trim().split(/\s*,\s*/) : [item]))
    .map((item) => checkedItem(option, label, item));
}

/**
 * Throws on an unknown option or a wrong type, and normalizes the values of `given` in place. `options` is a subset of
 * `Set`.
 */
export function checkOptions<Set extends Options = Options>(
  options: Options,
  given: Record<string, unknown>,
  labelOf = (name: string): string => `The option "${name}"`,
): asserts given is Record<string, unknown> & Values<Set> {
  for (const [name, value] of Object.entries(given)) {
    const option = getOwn(options, name);
    const names = Object.keys(options);
    if (!option)
      throw usageError(`There is no option "${name}".${didYouMean(name, names) || ` There are ${names.join(", ")}.`}`);
    given[name] = value === undefined || value === null ? undefined : checkedValue(option, labelOf(name), value);
  }
}
