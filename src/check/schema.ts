import { Ajv, type ErrorObject, type Options, type ValidateFunction } from "ajv";
import { Ajv2019 } from "ajv/dist/2019.js";
import { Ajv2020 } from "ajv/dist/2020.js";
import { fullFormats } from "ajv-formats/dist/formats.js";
import { causeOf, usageError } from "../common/errors.ts";
import { isObject } from "../common/json.ts";
import type { Finding } from "../common/shapes.ts";
import { yaml } from "../markdown/frontmatter/yaml-reader.ts";
import type { Note } from "../vault/note.ts";
import { readNamedText } from "../vault/read-file.ts";
import { finding } from "./finding.ts";

const OPTIONS: Options = { allErrors: true, strict: false, logger: false, ownProperties: true, formats: fullFormats };

function compile(schema: unknown): ValidateFunction {
  if (!isObject(schema)) throw new Error("it is not a JSON or YAML object");
  const { $schema, $async: _, ...rules } = schema;
  // A schema that names no draft is read as the latest, unless it has a tuple in the older form.
  const isOlder =
    typeof $schema === "string" ? $schema.includes("draft-0") : JSON.stringify(rules).includes('"items":[');
  const Validator = isOlder ? Ajv : String($schema).includes("2019-09") ? Ajv2019 : Ajv2020;
  return new Validator(OPTIONS).compile(rules);
}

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

/** `schema` is a JSON Schema, or the path of a JSON or YAML file that holds one. */
export function schemaChecker(schema: string | object): (note: Note) => Finding[] {
  let validate: ValidateFunction;
  try {
    validate = compile(
      typeof schema === "string" ? yaml().parse(readNamedText(schema), { logLevel: "error" }) : schema,
    );
  } catch (error) {
    throw usageError(
      `Cannot use the schema${typeof schema === "string" ? ` "${schema}"` : ""}: ${causeOf(error).replace(/:$/, "")}.`,
    );
  }
  return (note) => {
    if (validate(note.properties)) return [];
    const lineOf = note.propertyLocator();
    return (validate.errors ?? [])
      .map(describe)
      .map(({ key, message }) => finding("schema", note.path, lineOf(key), message));
  };
}
