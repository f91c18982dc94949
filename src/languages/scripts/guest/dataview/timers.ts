// Timers on a simulated clock. The host runs them one at a time, in the order of their times and without waiting.
import { countBefore } from "../../../../common/collections.ts";
import { askCommon } from "../host.ts";

interface Timer {
  id: number;
  time: number;
  callback: () => void;
  /** Set for an interval. */
  period: number | undefined;
  /** 1 for a timer that the script set, 2 for one that this timer set or that repeats it, and so on. */
  round: number;
}

/** How often an interval runs once the script has ended. A clock or a refresh never clears its own. */
const MAX_INTERVAL_ROUNDS = 10;
/** The longest chain of timeouts once the script has ended, which is enough for a short animation. */
const MAX_TIMEOUT_ROUNDS = 100;
/** The limit of both while the script still awaits something, such as the end of its polling. */
const MAX_AWAITED_ROUNDS = 1000;
const FRAME_MILLISECONDS = 16;

/** The timers that are set, the next one last. */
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
 * Runs or drops the next timer, and returns false if there is none. `Date` moves on only while the script `isWaiting`.
 * Afterwards it stands still, or a dashboard that refreshes itself at midnight would show a later day.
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
