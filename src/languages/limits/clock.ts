// The clock of the query or script that is running. Any loop of the host that a note can prolong calls `checkTime`.
// Timed work is synchronous, so one variable can hold the clock, and the languages need not pass it around.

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
