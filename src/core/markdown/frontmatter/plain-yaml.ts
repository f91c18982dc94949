import type { JsonObject } from "../../../common/json.ts";
import { INVALID_YAML, NONE } from "../../kernel/codes.ts";
import { textAt } from "../host/memory.ts";
import { INPUT, kernel, loadBytes, loadText, outputAfter } from "../kernel.ts";

type Verdict = JsonObject | false | undefined;

function parseLoaded(start: number, end: number, inputEnd: number): Verdict {
  const output = outputAfter(inputEnd, end - start);
  const jsonEnd = kernel.plainYamlToJson(start, end, output);
  if (jsonEnd === NONE) return undefined;
  if (jsonEnd === INVALID_YAML) return false;
  const properties: JsonObject = JSON.parse(textAt(output, jsonEnd));
  return Object.keys(properties).length === kernel.plainYamlKeys() ? properties : undefined;
}

/**
 * Reads the frontmatter that nearly all notes have. It declines anything else, with `false` where `yaml` is sure to find
 * an error. A differential test holds it to that.
 */
export function parsePlainYaml(text: string): Verdict {
  const end = loadText(text);
  return parseLoaded(INPUT, end, end);
}

/** The same for whole lines of a note, which it need not decode. */
export const parsePlainYamlIn = (bytes: Buffer, start: number, end: number): Verdict =>
  parseLoaded(INPUT + start, INPUT + end, loadBytes(bytes));
