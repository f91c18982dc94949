// Reads the properties that Meta Bind's fields are bound to, and evaluates its formulas.
import { usageError } from "../../../common/errors.ts";
import { getOwn, isObject, type Json, textOf } from "../../../common/json.ts";
import { numberIn } from "../../../common/text.ts";
import { wikilink } from "../../../core/markdown/links.ts";
import type { QueryContext } from "../../../core/select/query-context.ts";
import { Note } from "../../../core/vault/note.ts";

export interface BoundValue {
  value: Json;
  /** The note that has the property, from which the links in its value resolve. */
  note: Note;
}

/** Matches each step of a path such as `a.b[0]["c d"]`. */
const STEP = /\["([^"]*)"\]|([^.[\]]+)/g;

/**
 * Reads a target such as `key` or `Note#key`. A target that exists only while Obsidian runs, such as `memory^key`, is
 * null.
 */
export function boundValue({ graph }: QueryContext, target: string, holder: Note): BoundValue {
  const [, storage = "frontmatter", name, path = ""] = /^(?:(\w+)\^)?(?:([^#"]*)#)?(.*)$/s.exec(target.trim()) ?? [];
  if (storage !== "frontmatter" || path === "") return { value: null, note: holder };
  const link = name ? wikilink(name, false, 0) : undefined;
  const note = link ? graph.resolve(link, holder) : holder;
  if (!(note instanceof Note)) throw usageError(`"${name}" leads nowhere`);
  let value: Json = note.properties;
  for (const [, quoted, key = quoted ?? ""] of path.matchAll(STEP))
    value = (Array.isArray(value) ? value[Number(key)] : isObject(value) ? getOwn(value, key) : null) ?? null;
  return { value, note };
}

/**
 * Matches arithmetic that means the same in math.js, which Meta Bind uses, and in Dataview, whose evaluator runs it
 * here.
 */
const ARITHMETIC = /^(?:[\d\s.,+*/%()-]|(?:round|floor|ceil|min|max)(?=\())+$/;

/** Evaluates a formula such as `round({a} / {b} * 100)`. Returns undefined unless it is plain arithmetic on numbers. */
export async function calculated(context: QueryContext, formula: string, holder: Note): Promise<string | undefined> {
  const expression = formula.replace(/\{([^{}]*)\}/g, (_, target) => {
    const { value } = boundValue(context, target, holder);
    // math.js takes an empty value as 0, and a checkbox as 0 or 1.
    return `(${value === null || typeof value === "boolean" ? Number(value) : numberIn(textOf(value))})`;
  });
  if (!ARITHMETIC.test(expression)) return undefined;
  const { parseInline, runQuery } = await import("../../../languages/dataview/index.ts");
  const result = runQuery(context, parseInline(expression), { current: holder }).rows[0]?.cells[0];
  return typeof result === "number" ? `${result}` : undefined;
}
