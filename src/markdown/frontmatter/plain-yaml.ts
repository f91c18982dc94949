import type { JsonObject } from "../../common/json.ts";
import { INVALID_YAML, NONE } from "../../kernel/codes.ts";
import { textAt } from "../host/memory.ts";
import { INPUT, kernel, loadForJson } from "../kernel.ts";

/**
 * Reads the frontmatter that nearly all notes have. It declines anything else, with `false` where `yaml` is sure to find
 * an error. A differential test holds it to that.
 */
export function parsePlainYaml(yaml: Buffer | string): JsonObject | false | undefined {
  const end = loadForJson(yaml);
  const jsonEnd = kernel.plainYamlToJson(INPUT, end, end + 1);
  if (jsonEnd === NONE) return undefined;
  if (jsonEnd === INVALID_YAML) return false;
  const properties: JsonObject = JSON.parse(textAt(end + 1, jsonEnd));
  return Object.keys(properties).length === kernel.plainYamlKeys() ? properties : undefined;
}
