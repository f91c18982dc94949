// Compiles a JSON Schema, and the files that it references, into a validation function.
import { posix, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { Ajv, type FuncKeywordDefinition, MissingRefError, type Options, str, type ValidateFunction } from "ajv";
import { Ajv2019 } from "ajv/dist/2019.js";
import { Ajv2020 } from "ajv/dist/2020.js";
import { fullFormats } from "ajv-formats/dist/formats.js";
import { memoize } from "../common/collections.ts";
import { causeOf } from "../common/errors.ts";
import { isObject } from "../common/json.ts";
import { pathBelow } from "../common/paths.ts";
import { yaml } from "../core/markdown/frontmatter/yaml-reader.ts";
import { readNamedText } from "../core/vault/read-file.ts";
import { realPathOrSame } from "../core/vault/system.ts";

const OPTIONS: Options = { allErrors: true, strict: false, logger: false, ownProperties: true, formats: fullFormats };

/** Replaces Ajv's `multipleOf`, which rejects 19.99 as a multiple of 0.01 because of floating-point error. */
const MULTIPLE_OF: FuncKeywordDefinition = {
  keyword: "multipleOf",
  type: "number",
  schemaType: "number",
  errors: false,
  error: { message: ({ schemaCode }) => str`must be multiple of ${schemaCode}` },
  validate(step: number, value: number): boolean {
    if (Number.isInteger(step)) return value % step === 0;
    const quotient = value / step;
    return Math.abs(quotient - Math.round(quotient)) <= 2 * Number.EPSILON * Math.abs(quotient);
  },
};

interface Schema {
  /** The value of `$schema`, or "" if it is missing. */
  draft: string;
  rules: Record<string, unknown>;
  /** The schema file's URL, and the base URL for resolving its `$ref`s (its `$id`, if it has one). */
  place?: { file: string; base: string };
}

function schemaOf(value: unknown): Schema {
  if (!isObject(value)) throw new Error("it is not a JSON or YAML object");
  const { $schema, $async: _, ...rules } = value;
  return { draft: typeof $schema === "string" ? $schema : "", rules };
}

function readSchema(path: string, within: string | undefined): Schema {
  if (within !== undefined && pathBelow(realPathOrSame(within), realPathOrSame(resolve(path))) === undefined)
    throw new Error("it is no file within the vault");
  const { draft, rules } = schemaOf(yaml().parse(readNamedText(path), { logLevel: "error" }));
  const file = pathToFileURL(path).href;
  const base = new URL(typeof rules.$id === "string" ? rules.$id : "", file).href;
  return { draft, rules: { ...rules, $id: base }, place: { file, base } };
}

/**
 * Maps a `$ref` URL to a local file, by applying its path relative to a schema's `$id` to that schema's file location.
 * Never downloads anything.
 */
function fileFor(address: string, loaded: Schema[]): string | undefined {
  if (!loaded[0]?.place || !URL.canParse(address)) return undefined;
  const wanted = new URL(address);
  if (wanted.protocol === "file:") return fileURLToPath(wanted);
  const place = loaded.find(({ place }) => place && new URL(place.base).host === wanted.host)?.place;
  if (!place) return undefined;
  const path = posix.relative(posix.dirname(new URL(place.base).pathname), wanted.pathname);
  return fileURLToPath(new URL(path, place.file));
}

function compileAs(
  Validator: typeof Ajv | typeof Ajv2019 | typeof Ajv2020,
  root: Schema,
  read: (path: string) => Schema,
): ValidateFunction {
  const ajv = new Validator(OPTIONS).removeKeyword("multipleOf").addKeyword(MULTIPLE_OF);
  const loaded = [root];
  const added = new Set([root.place?.base]);
  while (true) {
    try {
      return ajv.compile(root.rules);
    } catch (error) {
      if (!(error instanceof MissingRefError)) throw error;
      const address = error.missingSchema;
      if (address === "" || added.has(address)) throw new Error(`the $ref "${error.missingRef}" leads nowhere`);
      const path = fileFor(address, loaded);
      if (path === undefined) throw new Error(`the $ref "${address}" is no file beside it, and nothing is downloaded`);
      const schema = read(path);
      ajv.addSchema(schema.rules, address);
      loaded.push(schema);
      added.add(address);
    }
  }
}

function readReferred(path: string, within: string | undefined): Schema {
  try {
    return readSchema(path, within);
  } catch (error) {
    throw new Error(`it refers to "${path}": ${causeOf(error)}`);
  }
}

/** Compiles `source`, which is a schema object or the path to a JSON or YAML schema file. */
export function compileSchema(source: string | object, within: string | undefined): ValidateFunction {
  const root = typeof source === "string" ? readSchema(source, within) : schemaOf(source);
  const read = memoize((path: string) => readReferred(path, within));
  if (root.draft.includes("draft-0")) return compileAs(Ajv, root, read);
  if (root.draft.includes("2019-09")) return compileAs(Ajv2019, root, read);
  try {
    return compileAs(Ajv2020, root, read);
  } catch (error) {
    if (root.draft.includes("2020-12")) throw error;
    // A schema without `$schema` may use the older tuple syntax, which draft 2020-12 rejects. Retry with 2019-09.
    return compileAs(Ajv2019, root, read);
  }
}
