// Installs the globals that scripts expect beyond standard JavaScript, such as `window`, `moment` and `console`.
import { INTL, LOCALE_METHODS } from "./intl.ts";
import { luxon, moment } from "./libraries.ts";
import { OBSIDIAN_METHODS } from "./obsidian-methods.ts";
import { unsupported } from "./out-of-scope.ts";

/** Adds non-enumerable members to `owner`, so that, like built-in methods, they do not appear in `for … in`. */
export function addMembers(owner: object, members: object): void {
  for (const [name, value] of Object.entries(members))
    Object.defineProperty(owner, name, { value, writable: true, configurable: true });
}

/** Defines globals as getters, so that a library loads only when a script uses it. A script may overwrite them. */
function addLazyGlobals(makers: Record<string, () => unknown>): void {
  for (const [name, get] of Object.entries(makers)) {
    const set = (value: unknown): void => addMembers(globalThis, { [name]: value });
    Object.defineProperty(globalThis, name, { get, set, configurable: true });
  }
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

const ignore = (): void => {};
const loadModule = (name: unknown): never => unsupported(`loads the module "${name}"`)();
const unsupportedTimer = (name: string): [string, unknown] => [name, unsupported(`waits for a timer (${name})`)];

export function installGlobals(): void {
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
    ...Object.fromEntries(["setTimeout", "setInterval", "requestAnimationFrame", "sleep"].map(unsupportedTimer)),
    clearTimeout: ignore,
    clearInterval: ignore,
    require: Object.assign(loadModule, { import: loadModule }),
    renderChart: unsupported("draws a chart with another plugin"),
    renderHeatmapCalendar: unsupported("draws a chart with another plugin"),
  });
  addLazyGlobals({ moment, luxon, DateTime: () => luxon().DateTime, Duration: () => luxon().Duration });
}
