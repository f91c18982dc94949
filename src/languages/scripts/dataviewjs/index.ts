// DataviewJS: the host's side of the scripts that `guest/dataview/` runs in the sandbox.
//
// A script requests pages, fields, comparisons and queries, and `handlers.ts` answers with the Dataview query engine.
// `values.ts` serializes the values in both directions. `output.ts` collects the tables, lists and values that the
// script shows, called blocks. When the script ends, `markdown.ts` converts its element tree and those blocks to
// Markdown.
import type { DataviewResult } from "../../../common/dataview-shape.ts";
import { causeOf, VoriError } from "../../../common/errors.ts";
import { isObject, type Json } from "../../../common/json.ts";
import type { QueryContext } from "../../../core/select/query-context.ts";
import type { Result, RunOptions } from "../../dataview/run.ts";
import { dataviewSettings } from "../../dataview/settings.ts";
import { setClock } from "../../dataview/time.ts";
import { Sandbox } from "../host/sandbox.ts";
import type { SentNode } from "../sandbox/dataview-messages.ts";
import { ScriptError } from "../sandbox/errors.ts";
import { requireList } from "../sandbox/requests.ts";
import { valueBlock } from "./blocks.ts";
import { dataviewHandlers, sharedRequestTest } from "./handlers.ts";
import { validateNode } from "./nodes.ts";
import { Output, type OutputOptions } from "./output.ts";
import { ValueSerializer } from "./values.ts";

export interface ScriptOptions extends OutputOptions, RunOptions {
  /** True for a `$= …` script, which also shows its return value and whose output must fit within a line of text. */
  isInline: boolean;
}

export interface ScriptResult {
  /** One block for each output call such as `dv.table`, followed by the script's own elements as HTML values. */
  blocks: { result: Result; json: DataviewResult }[];
  /** The script's whole output as Markdown, as it appears in a rendered note. */
  markdown: string;
  /** True if the script built elements of its own around or between its blocks. Only `markdown` keeps that layout. */
  hasOwnElements: boolean;
}

const containsBlock = (node: SentNode): boolean =>
  typeof node !== "string" && ("block" in node || ("children" in node && node.children.some(containsBlock)));

/**
 * True for a bare table or list, or for the single wrapper element that `dv.paragraph` or `dv.span` puts around a
 * value.
 */
const isOnlyBlock = (node: SentNode): boolean =>
  typeof node !== "string" &&
  ("block" in node ||
    ("children" in node &&
      node.children.length === 1 &&
      node.children.every((child) => isObject(child) && "block" in child)));

function resultOf(context: QueryContext, sent: Json | undefined, output: Output, isInline: boolean): ScriptResult {
  try {
    const nodes = requireList(sent).map((node) => validateNode(node));
    const markdown = output.markdown(nodes, isInline ? "sentence" : "note");
    for (const node of nodes.filter((each) => !containsBlock(each))) {
      const html = output.markdown([node], "cell");
      if (html !== "") output.add(valueBlock(html, true, dataviewSettings(context.vault)));
    }
    return { blocks: output.results, markdown, hasOwnElements: !nodes.every(isOnlyBlock) };
  } catch (error) {
    // The output is too large, nested too deeply or malformed, which is the script's failure.
    if (error instanceof ScriptError) throw error;
    throw new ScriptError(error instanceof VoriError ? error.brief : causeOf(error));
  }
}

/**
 * Matches calls that may read many notes. Only such scripts start from the image of preloaded pages (see
 * `host/shared-replies.ts`). A wrong guess affects speed, never the result.
 */
const MAY_READ_MUCH = /pages|pagePaths|inlinks|view|executeJs|query|app\.(?:vault|metadataCache)/i;

/** Runs a DataviewJS script and returns its output. Throws a `ScriptError` if the script fails or exceeds a limit. */
export function runScript(
  context: QueryContext,
  source: string,
  { isInline, relink, writeFigure, ...options }: ScriptOptions,
): ScriptResult {
  setClock(context.now);
  const output = new Output({ relink, writeFigure });
  const values = new ValueSerializer(context.graph, {
    callFunction: (id, args) => sandbox.ask("callFunction", id, args),
    htmlOf: (element) => output.markdown([validateNode(element)], "cell"),
  });
  const sandbox = new Sandbox("dataview", context, dataviewHandlers(context, options, values, output), {
    isShared: sharedRequestTest(context, values),
    wantsImage: MAY_READ_MUCH.test(source),
  });
  sandbox.ask("start", source, options.current?.path ?? null, isInline);
  do sandbox.runJobs();
  while (sandbox.ask("runNextTimer") === true);
  sandbox.checkRejections();
  const ending = sandbox.ask("finish");
  if (!isObject(ending) || ending.isWaiting) throw new ScriptError("this script waits for something that never comes");
  const result = sandbox.supervised(() => resultOf(context, ending.nodes, output, isInline));
  const [refusal] = sandbox.refusalErrors;
  if (refusal && result.markdown === "") throw refusal;
  sandbox.warnOfRefusals();
  return result;
}
