import { Budget as SharedBudget } from "../budget.ts";
import { Drawing, LinkValue, type Value } from "./values.ts";

export { requireSize } from "../budget.ts";

function measure(value: Value): number | Value[] | Map<string, Value> {
  if (typeof value === "string") return value.length || 1;
  if (value instanceof Drawing) return measure(value.text);
  if (value instanceof LinkValue) return value.address.length + (value.display?.length ?? 0);
  return Array.isArray(value) || value instanceof Map ? value : 1;
}

export class Budget extends SharedBudget<Value> {
  constructor() {
    super(measure);
  }
}
