// Parses Meta Bind's fields: `INPUT[type(arguments):target]`, `VIEW[content][type(arguments):target]` and `BUTTON[ids]`.
import { usageError } from "../../../common/errors.ts";

export interface Declaration {
  type: string;
  /** Each argument with its values: `option(1, low)` has the name `option`. */
  options: { name: string; values: string[] }[];
  /** The property that the field is bound to, or "". */
  target: string;
}

/**
 * Splits a text at each `separator` outside brackets and quotes. The separator may itself be a closing bracket, such as
 * `]`.
 */
export function splitOutside(text: string, separator: string): string[] {
  const parts = [""];
  let depth = 0;
  // A quotation mark opens a string only where a value starts, so an apostrophe within a word does not.
  for (const [token] of text.matchAll(/(?<=[(,] ?)'[^']*'|./gs)) {
    if (")]}".includes(token)) depth--;
    if (token === separator && depth === 0) parts.push("");
    else parts.push(parts.pop() + token);
    if ("([{".includes(token)) depth++;
  }
  return parts.map((part) => part.trim());
}

/** Returns the contents of the square brackets that follow a field's keyword. */
export function groupsIn(field: string): string[] {
  const groups = splitOutside(field.slice(field.indexOf("[")), "]");
  if (groups.pop() !== "" || !groups.every((group) => group.startsWith("[")))
    throw usageError("the brackets of this Meta Bind field do not match");
  return groups.map((group) => group.slice(1));
}

function callOf(text: string): { name: string; values: string[] } {
  const open = text.indexOf("(");
  if (open < 0) return { name: text, values: [] };
  const values = splitOutside(text.slice(open, text.lastIndexOf(")")).replace("(", ","), ",").slice(1);
  return { name: text.slice(0, open).trim(), values: values.map((value) => value.replace(/^'(.*)'$/s, "$1")) };
}

export function declarationOf(group: string): Declaration {
  const [call = "", ...target] = splitOutside(group, ":");
  const { name, values } = callOf(call);
  return { type: name, options: values.map(callOf), target: target.join(":") };
}
