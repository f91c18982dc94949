import { type Filter, parseBase } from "../../languages/bases/base-file.ts";
import { Interpreter } from "../../languages/bases/interpreter.ts";
import type { Inquiry } from "../../select/inquiry.ts";
import type { Note } from "../../vault/note.ts";

const expressionsIn = (filter: Filter | undefined): string[] =>
  filter === undefined ? [] : typeof filter === "string" ? [filter] : filter.parts.flatMap(expressionsIn);

/** Throws if the YAML, a formula or a filter of a `base` block does not parse. Nothing is run. */
export function compileBase(inquiry: Inquiry, yaml: string, holder: Note, line: number): void {
  const base = parseBase(yaml, holder.path, line);
  const interpreter = new Interpreter(inquiry, holder, base.formulas);
  interpreter.checkFormulas();
  for (const { filter } of [base, ...base.views]) for (const each of expressionsIn(filter)) interpreter.condition(each);
}
