import type { Inquiry } from "../../select/inquiry.ts";
import type { VaultFile } from "../../vault/file.ts";
import type { BaseDefinition, Filter } from "./base-file.ts";
import { Interpreter } from "./interpreter.ts";

const expressionsIn = (filter: Filter | undefined): string[] =>
  filter === undefined ? [] : typeof filter === "string" ? [filter] : filter.parts.flatMap(expressionsIn);

/** Throws if a formula or a filter of a base does not parse. Nothing is run. */
export function requireSoundBase(inquiry: Inquiry, base: BaseDefinition, holder: VaultFile): void {
  const interpreter = new Interpreter(inquiry, holder, base.formulas);
  interpreter.checkFormulas();
  for (const { filter } of [base, ...base.views]) for (const each of expressionsIn(filter)) interpreter.condition(each);
}
