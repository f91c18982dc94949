// Holds the time limit of the query or script that is running. Every loop in vori that a note's query can make long
// must call `checkTime`. Timed work is synchronous, so a module variable is safe, and saves passing the clock around.

export interface Clock {
  /** Throws once the time is up. */
  check(): void;
  /** Throws if matching the pattern against the text would outlast the time limit. */
  tryPattern(pattern: RegExp, text: string): void;
}

let running: Clock | undefined;

export const runningClock = (): Clock | undefined => running;

export function checkTime(): void {
  running?.check();
}

export function withClock<Result>(clock: Clock, work: () => Result): Result {
  const outer = running;
  running = clock;
  try {
    return work();
  } finally {
    running = outer;
  }
}

/** Sets the clock for all work on this thread that has no clock of its own. */
export function setThreadClock(clock: Clock): void {
  running = clock;
}
