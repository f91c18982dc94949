import type { ErrorObject } from "ajv";
import { causeOf, usageError } from "../common/errors.ts";
import type { Note } from "../core/vault/note.ts";
import { compileSchema } from "./schema-compiler.ts";
import type { Violation } from "./violation.ts";

function describe({ instancePath, params, message = "is not valid" }: ErrorObject): { key: string; message: string } {
  const path = instancePath
    .split("/")
    .slice(1)
    .map((part) => part.replaceAll("~1", "/").replaceAll("~0", "~"));
  const extra: unknown = params.additionalProperty ?? params.unevaluatedProperty;
  if (typeof extra === "string")
    return { key: path[0] ?? extra, message: `"${[...path, extra].join(".")}" is not allowed` };
  const allowed: unknown = params.allowedValues ?? params.allowedValue;
  const subject = path.length > 0 ? `"${path.join(".")}"` : "the frontmatter";
  return {
    key: path[0] ?? "",
    message: `${subject} ${message}${allowed === undefined ? "" : `: ${JSON.stringify(allowed)}`}`,
  };
}

/**
 * Returns a function that validates a note's frontmatter. `source` is a JSON Schema or the path to a schema file. Files
 * outside `within` are never read.
 */
export function schemaChecker(source: string | object, within?: string): (note: Note) => Violation[] {
  const orUsageError = <Result>(action: () => Result): Result => {
    try {
      return action();
    } catch (error) {
      // A circular schema such as `{"$ref": "#"}` overflows the stack, either when compiling or when validating.
      const cause = error instanceof RangeError ? "a $ref leads back to itself without end" : causeOf(error);
      const name = typeof source === "string" ? ` "${source}"` : "";
      throw usageError(`Cannot use the schema${name}: ${cause.replace(/:$/, "")}.`);
    }
  };
  const validate = orUsageError(() => compileSchema(source, within));
  return (note) => {
    const { path, properties } = note;
    if (orUsageError(() => validate(properties))) return [];
    const lineOf = note.propertyLocator();
    return (validate.errors ?? []).map(describe).map(({ key, message }) => ({ path, line: lineOf(key), message }));
  };
}
