import type { JsonObject } from "../common/json.ts";
import type { Option } from "./options.ts";

const TYPES = { toggle: "boolean", number: "integer", text: "string", instant: "string", document: "string" };

export function schemaOf({ kind, description, isList, choices, least }: Option): JsonObject {
  const item = {
    type: TYPES[kind],
    ...(choices && { enum: [...choices] }),
    ...(least !== undefined && { minimum: least }),
  };
  return isList ? { type: "array", items: item, description } : { ...item, description };
}
