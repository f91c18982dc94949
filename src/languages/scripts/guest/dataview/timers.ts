// Timers on a simulated clock. The host runs them one at a time, in the order of their times and without waiting.
import { countBefore } from "../../../../common/collections.ts";
import { askCommon } from "../host.ts";

interface Timer {
  id: number;
  time: number;
  callback: () => void;
  /** The milliseconds between the runs of an interval. Undefined for a timeout. */
  period: number | undefined;
  /**
   * The timer's depth in a chain: 1 if the script set it, 2 if that timer's callback set it or it is the first repeat,
   * and so on.
   */
  round: number;
}

/**
 * How many times an interval runs after the script has ended. Scripts that show a clock or refresh themselves never
 * clear their interval.
 */
const MAX_INTERVAL_ROUNDS = 10;
/** The longest chain of timeouts once the script has ended, which is enough for a short animation. */
const MAX_TIMEOUT_ROUNDS = 100;
/** The limit for intervals and chains of timeouts while the script is still awaiting something, as when it polls. */
const MAX_AWAITED_ROUNDS = 1000;
const FRAME_MILLISECONDS = 16;

/** The pending timers, sorted so that the next one to run is last. */
let queue: Timer[] = [];
let time = 0;
let round = 0;
let lastId = 0;
let wasWaiting = true;
let droppedWhileWaiting = false;

function enqueue(timer: Timer): void {
  queue.splice(
    countBefore(queue, (other) => other.time > timer.time),
    0,
    timer,
  );
}

function setTimer(repeats: boolean, callback: unknown, delay: unknown, args: unknown[]): number {
  if (typeof callback !== "function") return ++lastId;
  const wait = Math.max(Number(delay) | 0, Number(repeats));
  const period = repeats ? wait : undefined;
  enqueue({ id: ++lastId, time: time + wait, callback: () => callback(...args), period, round: round + 1 });
  return lastId;
}

const setTimeout = (callback: unknown, delay?: unknown, ...args: unknown[]): number =>
  setTimer(false, callback, delay, args);

function clearTimeout(id: unknown): void {
  queue = queue.filter((timer) => timer.id !== id);
}

export const TIMER_GLOBALS = {
  setTimeout,
  clearTimeout,
  setInterval: (callback: unknown, delay?: unknown, ...args: unknown[]) => setTimer(true, callback, delay, args),
  clearInterval: clearTimeout,
  requestAnimationFrame: (callback: unknown) => setTimeout(callback, FRAME_MILLISECONDS, time + FRAME_MILLISECONDS),
  cancelAnimationFrame: clearTimeout,
  requestIdleCallback: (callback: unknown) => setTimeout(callback, 0, { timeRemaining: () => FRAME_MILLISECONDS }),
  cancelIdleCallback: clearTimeout,
  sleep: (delay: unknown) => new Promise((resolve) => setTimeout(resolve, delay)),
  nextFrame: () => new Promise((resolve) => setTimeout(resolve, FRAME_MILLISECONDS)),
  performance: { now: () => time },
};

/**
 * Runs the next timer, or drops it if it is over its limit of rounds. Returns false if no timer is left. `Date`
 * advances only while the script is awaiting something (`isWaiting`). Otherwise a dashboard that refreshes itself at
 * midnight would show a later day.
 */
export function runNextTimer(isWaiting: boolean): boolean {
  // When the script ends, the count of rounds starts again.
  if (wasWaiting && !isWaiting) for (const timer of queue) timer.round = 1;
  wasWaiting = isWaiting;
  const timer = queue.pop();
  if (!timer && isWaiting && droppedWhileWaiting)
    throw new Error(`this script still waits after the limit of ${MAX_AWAITED_ROUNDS} timers in a row`);
  if (!timer) return false;
  const { period, callback } = timer;
  if (timer.round > (isWaiting ? MAX_AWAITED_ROUNDS : period ? MAX_INTERVAL_ROUNDS : MAX_TIMEOUT_ROUNDS)) {
    droppedWhileWaiting ||= isWaiting;
    if (!period) askCommon("hint", "The script keeps setting timers. The later ones were dropped.");
    return true;
  }
  if (isWaiting) askCommon("advanceClock", timer.time - time);
  ({ time, round } = timer);
  if (period) enqueue({ ...timer, time: time + period, round: round + 1 });
  callback();
  return true;
}
