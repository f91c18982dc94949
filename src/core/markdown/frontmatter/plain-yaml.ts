import type { JsonObject } from "../../../common/json.ts";
import { INVALID_YAML, NONE } from "../../kernel/codes.ts";
import { textAt } from "../host/memory.ts";
import { INPUT, kernel, loadBytes, loadText, outputAfter } from "../kernel.ts";

type PlainYamlResult = JsonObject | false | undefined;

function parseLoaded(start: number, end: number, inputEnd: number): PlainYamlResult {
  const output = outputAfter(inputEnd, end - start);
  const jsonEnd = kernel.plainYamlToJson(start, end, output);
  if (jsonEnd === NONE) return undefined;
  if (jsonEnd === INVALID_YAML) return false;
  const properties: JsonObject = JSON.parse(textAt(output, jsonEnd));
  return Object.keys(properties).length === kernel.plainYamlKeys() ? properties : undefined;
}

/**
 * Parses typical flat frontmatter with the fast WebAssembly parser. Returns undefined for YAML that it does not
 * support, or `false` if the `yaml` library would certainly reject it. A differential test checks that the two parsers
 * agree.
 */
export function parsePlainYaml(text: string): PlainYamlResult {
  const end = loadText(text);
  return parseLoaded(INPUT, end, end);
}

/** Like `parsePlainYaml`, but parses a range of whole lines in a note's bytes without decoding them first. */
export const parsePlainYamlIn = (bytes: Buffer, start: number, end: number): PlainYamlResult =>
  parseLoaded(INPUT + start, INPUT + end, loadBytes(bytes));
