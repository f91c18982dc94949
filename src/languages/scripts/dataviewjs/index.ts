// DataviewJS: the host's side of the scripts that `guest/dataview/` runs in the sandbox.
//
// A script asks for pages, fields, comparisons and queries, and `handlers.ts` answers each from the engine of the query
// language. `values.ts` converts what crosses. What the script shows is collected in `output.ts`, as results of the kind
// that queries give. At its end it hands over its elements, which `markdown.ts` writes with those results in their places.
import type { DataviewResult } from "../../../common/dataview-shape.ts";
import { causeOf, VoriError } from "../../../common/errors.ts";
import { isObject } from "../../../common/json.ts";
import type { QueryContext } from "../../../core/select/query-context.ts";
import type { Watch } from "../../dataview/environment.ts";
import type { ExportOptions } from "../../dataview/markdown.ts";
import type { Result, RunOptions } from "../../dataview/run.ts";
import { dataviewSettings } from "../../dataview/settings.ts";
import { setClock } from "../../dataview/time.ts";
import type { SentNode } from "../sandbox/dataview-messages.ts";
import { ScriptError } from "../sandbox/errors.ts";
import { requireList } from "../sandbox/requests.ts";
import { Sandbox } from "../sandbox/sandbox.ts";
import { valueBlock } from "./blocks.ts";
import { dataviewHandlers } from "./handlers.ts";
import { checkedNode } from "./nodes.ts";
import { Output } from "./output.ts";
import { Crossing } from "./values.ts";

export interface ScriptOptions extends Omit<RunOptions, "watch"> {
  /** An inline script also shows its value, and what it shows has to fit into a sentence. */
  isInline: boolean;
  relink?: ExportOptions["relink"];
}

export interface ScriptResult {
  /** One for each call that shows something. The elements that the script made by itself follow, as HTML. */
  blocks: { result: Result; json: DataviewResult }[];
  /** All that it shows, as in a note. */
  markdown: string;
  /** Whether it has put elements of its own around or among its blocks, so that only `markdown` has all of it. */
  hasOwnElements: boolean;
}

const holdsBlock = (node: SentNode): boolean =>
  typeof node !== "string" && ("block" in node || node.children.some(holdsBlock));

/** A table or list, or the one element that `dv.paragraph` and its kin put around a value. */
const isOnlyBlock = (node: SentNode): boolean =>
  typeof node !== "string" &&
  ("block" in node ||
    (node.children.length === 1 && node.children.every((child) => isObject(child) && "block" in child)));

/** Throws a `ScriptError` if the script fails or passes a limit. */
export function runScript(
  context: QueryContext,
  source: string,
  { isInline, relink, ...options }: ScriptOptions,
): ScriptResult {
  setClock(context.now);
  const output = new Output(relink);
  const watch: Watch = {
    checkTime: () => sandbox.checkTime(),
    tryPattern: (pattern, text) => void sandbox.ask("tryPattern", pattern.source, text),
  };
  const values = new Crossing({
    callFunction: (id, args) => sandbox.ask("callFunction", id, args),
    htmlOf: (element) => output.markdown([checkedNode(element)], "cell"),
  });
  const sandbox = new Sandbox("dataview", context, dataviewHandlers(context, { ...options, watch }, values, output));
  sandbox.ask("start", source, options.current?.path ?? null, isInline);
  sandbox.runJobs();
  const ending = sandbox.ask("finish");
  if (!isObject(ending) || ending.isWaiting) throw new ScriptError("this script waits for something that never comes");
  try {
    const nodes = requireList(ending.nodes).map((node) => checkedNode(node));
    const markdown = output.markdown(nodes, isInline ? "sentence" : "note");
    for (const node of nodes.filter((each) => !holdsBlock(each))) {
      const html = output.markdown([node], "cell");
      if (html !== "") output.add(valueBlock(html, true, dataviewSettings(context.vault)));
    }
    return { blocks: output.results, markdown, hasOwnElements: !nodes.every(isOnlyBlock) };
  } catch (error) {
    // The elements were nested too deep, or the script has tampered with them.
    throw error instanceof VoriError ? error : new ScriptError(causeOf(error));
  }
}
