// Installs the globals that scripts expect beyond standard JavaScript, such as `window`, `moment` and `console`.
import { askCommon } from "./host.ts";
import { INTL, LOCALE_METHODS } from "./intl.ts";
import { luxon, moment, web } from "./libraries.ts";
import { OBSIDIAN_METHODS } from "./obsidian-methods.ts";
import { reportUnsupported, unsupported } from "./out-of-scope.ts";

/** Adds non-enumerable members to `owner`, so that, like built-in methods, they do not appear in `for … in`. */
export function addMembers(owner: object, members: object): void {
  for (const [name, value] of Object.entries(members))
    Object.defineProperty(owner, name, { value, writable: true, configurable: true });
}

type Accessor<Owner> = [get: (owner: Owner) => unknown, set?: (owner: Owner, value: unknown) => void];

/** Adds accessors to a prototype. Assigning to one that has no setter creates a plain property on that object. */
export function addAccessors<Owner extends object>(prototype: Owner, accessors: Record<string, Accessor<Owner>>): void {
  for (const [name, [get, set]] of Object.entries(accessors))
    Object.defineProperty(prototype, name, {
      get(this: Owner) {
        return get(this);
      },
      set(this: Owner, value: unknown) {
        if (set) set(this, value);
        else addMembers(this, { [name]: value });
      },
    });
}

/** Defines a global as a getter, so that a library loads only when a script uses it. A script may overwrite it. */
function addLazyGlobal(name: string, get: () => unknown): void {
  const set = (value: unknown): void => addMembers(globalThis, { [name]: value });
  Object.defineProperty(globalThis, name, { get, set, configurable: true });
}

let randomState: number | undefined;

/**
 * Replaces `Math.random` with the public-domain Mulberry32, seeded by the query's time. QuickJS's own seed is the same
 * in every run.
 */
function random(): number {
  randomState = ((randomState ?? Date.now()) + 0x6d2b79f5) | 0;
  let bits = Math.imul(randomState ^ (randomState >>> 15), randomState | 1);
  bits ^= bits + Math.imul(bits ^ (bits >>> 7), bits | 61);
  return ((bits ^ (bits >>> 14)) >>> 0) / 2 ** 32;
}

/**
 * The Obsidian and browser globals that the sandbox lacks, keyed by the phrase that follows "this script" in the
 * warning. Reading one reports it and returns undefined, so a script can test for it.
 */
const MISSING_GLOBALS = {
  "uses the network": "fetch request requestUrl XMLHttpRequest WebSocket",
  "reaches for the computer that it runs on": "process Buffer __dirname electron",
  "draws with another plugin":
    "renderChart renderHeatmapCalendar renderHeatmapTracker renderHeatmapTrackerLegend renderHeatmapTrackerStatistics " +
    "renderContributionGraph Chart d3 echarts Plotly mermaid MathJax",
  "needs the plugin CustomJS": "customJS cJS forceLoadCustomJS",
  "needs the plugin Templater": "tp",
  "uses the app's storage": "localStorage sessionStorage indexedDB",
  "works with the app's window":
    "obsidian Notice Modal MarkdownRenderer navigator location history screen innerWidth innerHeight devicePixelRatio " +
    "alert confirm prompt open getSelection",
  "uses a part of the browser":
    "AbortController Audio Blob CSS DOMParser FileReader Image TextDecoder TextEncoder Worker crypto",
  "waits for a timer": "setTimeout setInterval requestAnimationFrame sleep",
};

const ignore = (): void => {};
const loadModule = (name: unknown): never => unsupported(`loads the module "${name}" (require)`)();

export function installGlobals(): void {
  for (const [purpose, names] of Object.entries(MISSING_GLOBALS))
    for (const name of names.split(" ")) addLazyGlobal(name, () => reportUnsupported(`${purpose} (${name})`));
  for (const [owner, methods] of [...LOCALE_METHODS, ...OBSIDIAN_METHODS]) addMembers(owner, methods);
  addMembers(Math, { random });
  addMembers(globalThis, {
    window: globalThis,
    self: globalThis,
    activeWindow: globalThis,
    Intl: INTL,
    console: new Proxy({}, { get: () => ignore }),
    performance: { now: () => 0 },
    queueMicrotask: (job: () => void) => void Promise.resolve().then(job),
    require: Object.assign(loadModule, { import: loadModule }),
    btoa: (text: unknown) => askCommon("btoa", String(text)),
    atob: (text: unknown) => askCommon("atob", String(text)),
  });
  addLazyGlobal("moment", moment);
  addLazyGlobal("luxon", luxon);
  for (const name of ["DateTime", "Duration"] as const) addLazyGlobal(name, () => luxon()[name]);
  for (const name of ["URL", "URLSearchParams", "structuredClone"] as const) addLazyGlobal(name, () => web()[name]);
}
