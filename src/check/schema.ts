import type { ErrorObject } from "ajv";
import { causeOf, usageError } from "../common/errors.ts";
import type { Finding } from "../common/shapes.ts";
import type { Note } from "../vault/note.ts";
import { finding } from "./finding.ts";
import { compileSchema } from "./schema-compiler.ts";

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

/** `schema` is a JSON Schema, or the path of a JSON or YAML file that holds one. No file is read outside `within`. */
export function schemaChecker(schema: string | object, within?: string): (note: Note) => Finding[] {
  const orRefused = <Result>(action: () => Result): Result => {
    try {
      return action();
    } catch (error) {
      // The stack overflows on `{"$ref": "#"}`, in compiling or only for the notes that reach the circle.
      const cause = error instanceof RangeError ? "a $ref leads back to itself without end" : causeOf(error);
      const name = typeof schema === "string" ? ` "${schema}"` : "";
      throw usageError(`Cannot use the schema${name}: ${cause.replace(/:$/, "")}.`);
    }
  };
  const validate = orRefused(() => compileSchema(schema, within));
  return (note) => {
    const { properties } = note;
    if (orRefused(() => validate(properties))) return [];
    const lineOf = note.propertyLocator();
    return (validate.errors ?? [])
      .map(describe)
      .map(({ key, message }) => finding("schema", note.path, lineOf(key), message));
  };
}
