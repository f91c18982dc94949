// Enforces time limits on the work that vori itself does for a query or script, outside the script sandbox.
// `docs/specs/files.md` documents the limits for users.
import { memoizeWeak } from "../../common/collections.ts";
import { usageError, VoriError } from "../../common/errors.ts";
import type { QueryContext } from "../../core/select/query-context.ts";
import { NoSandbox, ScriptStopped } from "../scripts/sandbox/errors.ts";
import { Stopwatch, timeScaleOf } from "../scripts/sandbox/limits.ts";
import { endsWithin } from "./backtracking.ts";
import { checkTime, runningClock, setThreadClock, withClock } from "./clock.ts";
import { callInterruptibly } from "./interruptible.ts";
import { RegexTooComplexError } from "./patterns.ts";

const QUERY_SECONDS = 10;
const NOTE_SECONDS = 60;
const CALL_SECONDS = 5;
/**
 * Each time a query is stopped, the limit for the later queries of the same render or export is divided by this, down
 * to `MIN_SECONDS`. Otherwise many endless queries would each use the full limit.
 */
const CUT_PER_STOP = 4;
const MIN_SECONDS = 0.02;

/**
 * A match of at most this many steps runs without a trial, and cannot be interrupted. It takes a second or two at
 * worst. A lower limit would slow ordinary patterns on long notes, since a trial is tens of times slower than the match.
 */
const MAX_UNINTERRUPTED_STEPS = 1_000_000_000;
const MATCH_ALL = '(source, flags, text) => text.replace(new RegExp(source, flags), "").length';

/**
 * Throws if a match would exceed the time limit. A pattern that may be slow is first tried in QuickJS, where it can be
 * stopped. If it finishes there, it is safe to run natively, which is faster.
 */
function tryPattern(pattern: RegExp, text: string): void {
  checkTime();
  if (endsWithin(pattern, text, MAX_UNINTERRUPTED_STEPS)) return;
  try {
    if (callInterruptibly(MATCH_ALL, pattern.source, `${pattern.flags.replace(/[gy]/g, "")}g`, text)) return;
  } catch (error) {
    if (error instanceof NoSandbox) return;
    checkTime();
    // `checkTime` did not throw, so the time limit is not the cause. These two errors mean that QuickJS ran out of
    // memory or stack.
    if (!(error instanceof ScriptStopped || error instanceof RangeError)) throw error;
  }
  throw new RegexTooComplexError(pattern);
}

/** Runs `work` under a time limit, which `check` enforces by throwing. */
export const withTimeLimit = <Result>(check: () => void, work: () => Result): Result =>
  withClock({ check, tryPattern }, work);

/**
 * Makes slow matches on this thread fail once `seconds` have passed. Bun cannot terminate a worker in the middle of a
 * match, so it would keep a core busy long after its request timed out. Node needs no help.
 */
export function stopPatternsAfter(seconds: number): void {
  if (!process.versions.bun) return;
  const deadline = performance.now() + seconds * 1000;
  const checkDeadline = (): void => {
    if (performance.now() > deadline) throw usageError("a regular expression was stopped at the time limit");
  };
  setThreadClock({
    check() {},
    tryPattern: (pattern, text) => withTimeLimit(checkDeadline, () => tryPattern(pattern, text)),
  });
}

class OutOfTime extends VoriError {}

/**
 * Runs `work` under a limit on CPU time. Time spent waiting does not count, because the first query may have to read
 * the whole vault from a slow disk.
 */
function limited<Result>(seconds: number, message: string, stopwatch: Stopwatch, work: () => Result): Result {
  const outer = runningClock();
  return withTimeLimit(() => {
    outer?.check();
    if (stopwatch.hasReached(seconds) && stopwatch.busySeconds >= seconds) throw new OutOfTime("usage", message);
  }, work);
}

/** Runs one call of a function under a limit of its own, as well as under the running clock if there is one. */
export function withCallTimeLimit<Result>(name: string, work: () => Result): Result {
  const message = `${name} was stopped at the time limit of ${CALL_SECONDS} seconds`;
  return limited(CALL_SECONDS, message, new Stopwatch(), work);
}

const stopsIn = memoizeWeak((_batch: object) => ({ count: 0 }));
const queryTimeOf = memoizeWeak((_noteTime: object) => ({ spentSeconds: 0 }));

/** Runs a query under the time limit for queries in notes. A query that the user typed has no limit. */
export function withQueryTimeLimit<Result>({ vault, options }: QueryContext, work: () => Result): Result {
  if (!options.batch) return work();
  const [stops, noteTime, scale] = [stopsIn(options.batch), queryTimeOf(options.scriptTime), timeScaleOf(vault)];
  const own = scale * Math.max(QUERY_SECONDS / CUT_PER_STOP ** stops.count, MIN_SECONDS);
  const seconds = Math.min(own, scale * NOTE_SECONDS - noteTime.spentSeconds);
  const message =
    seconds < own
      ? "this query was stopped, because the note's queries together have used up their time"
      : stops.count > 0
        ? "this query was stopped early, because others before it ran out of time"
        : `this query was stopped at the time limit of ${Math.round(seconds)} seconds`;
  if (seconds <= 0) throw usageError(message);
  const stopwatch = new Stopwatch();
  try {
    return limited(seconds, message, stopwatch, work);
  } catch (error) {
    if (error instanceof OutOfTime) stops.count++;
    throw error;
  } finally {
    noteTime.spentSeconds += stopwatch.busySeconds;
  }
}
