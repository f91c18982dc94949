// The sandbox's entry point for DataviewJS. The host sends `start`, runs all promises and timers, and then sends `finish`.
import { append } from "../../../../common/collections.ts";
import type { FinalState, Sent } from "../../sandbox/dataview-messages.ts";
import { newApp, preloadIndex, setActiveFile } from "../app.ts";
import { documentGlobals } from "../elements/document.ts";
import { Element } from "../elements/element.ts";
import { ShownBlock } from "../elements/node.ts";
import { addMembers, installGlobals } from "../globals.ts";
import { createDispatcher, learnReplies, preloadedRequests } from "../host.ts";
import { Api } from "./api.ts";
import { chartGlobals } from "./charts.ts";
import { DataArray } from "./data-array.ts";
import { ask } from "./host.ts";
import { preloadRemotes } from "./remote.ts";
import { progress, runScript, trackAsync } from "./scripts.ts";
import { runNextTimer, TIMER_GLOBALS } from "./timers.ts";
import { deserialize, sentFunctions, serialize, serializeForOutput } from "./values.ts";

const root = new Element("div");
const { isArray } = Array;

installGlobals();
addMembers(globalThis, { ...documentGlobals(root), ...chartGlobals(root), ...TIMER_GLOBALS });
addMembers(Array, { isArray: (value: unknown) => isArray(value) || value instanceof DataArray });

function start(source: string, path: string | null, isInline: boolean): void {
  const plugin: { api?: Api } = {};
  const app = newApp({ dataview: plugin });
  const dv = new Api(path, root, app);
  plugin.api = dv;
  setActiveFile(path);
  addMembers(globalThis, { app, DataviewAPI: dv });
  void trackAsync(async () => {
    const value = await runScript(source, dv);
    if (!isInline || value === undefined) return;
    // An element, such as the result of `$= dv.span("a")`, is already output and needs no new block.
    if (value instanceof Element) root.append(value);
    else root.append(new ShownBlock(ask("show", "inline", serializeForOutput(value), null)));
  });
}

function finish(): FinalState {
  return progress.unfinished > 0 ? { isWaiting: true } : { isWaiting: false, nodes: root.sentChildren() };
}

/**
 * Builds the pages and indexes whose data the host has preloaded, before it saves the image that later scripts start
 * from. See `host/shared-replies.ts`.
 */
function preload(): void {
  const keysById = new Map<number, string[]>();
  for (const [name, id, key] of preloadedRequests()) {
    if (name === "field") append(keysById, Number(id), String(key));
    else preloadIndex(name);
  }
  preloadRemotes(keysById);
}

export default createDispatcher({
  learnReplies,
  preload,
  start,
  runNextTimer(): boolean {
    if (progress.failures.length > 0) throw progress.failures[0];
    return runNextTimer(progress.unfinished > 0);
  },
  /**
   * Throws the reason of an unhandled rejection, so that the dispatcher reports it to the host like any other error.
   */
  rethrow(reason: unknown): never {
    throw reason;
  },
  finish,
  /**
   * Calls a script's function for the host. Dataview passes the query context as the first argument; here that is `{}`.
   */
  callFunction: (id: number, args: Sent[]) =>
    serialize(sentFunctions[id]?.({}, ...args.map((arg) => deserialize(arg)))),
});
