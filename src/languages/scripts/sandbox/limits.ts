// The bounds on scripts. `docs/scripts.md` states them for users.
import type { QueryContext } from "../../../core/select/query-context.ts";

export const MAX_MEMORY_BYTES = 256 << 20;
export const MAX_STACK_BYTES = 256 << 10;
/** What one script may show, counted as JSON. It is less than a rendered note may add, so the next script has room. */
export const MAX_OUTPUT_CHARACTERS = 4_000_000;
/** One message out of the sandbox, which the host has to parse. */
export const MAX_MESSAGE_BYTES = 16 << 20;

const SCRIPT_SECONDS = 5;
const NOTE_SECONDS = 15;
/** A script may read every note, so a vault with more notes than this has more time, in proportion. */
const USUAL_NOTES = 10_000;

/** No script gets more than half of what its note has left, so one that never ends leaves time for the next. */
export function secondsForNextScript({ vault, options: { scriptTime } }: QueryContext): {
  seconds: number;
  isShortened: boolean;
} {
  const scale = Math.max(1, vault.notes.length / USUAL_NOTES);
  const usual = SCRIPT_SECONDS * scale;
  const share = Math.max(0, NOTE_SECONDS * scale - scriptTime.spentSeconds) / 2;
  return { seconds: Math.min(usual, share), isShortened: Math.round(share) < Math.round(usual) };
}

/** On a busy machine a script takes longer than it works, and is given up to this many times its limit. */
const MOST_WAITING = 3;

function processorSeconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

/** Measures one stretch of a script's work. */
export class Stopwatch {
  private readonly start = performance.now();
  private readonly processorStart = processorSeconds();

  /** The time that has passed, less what the process had to wait for a processor. */
  get seconds(): number {
    const passed = (performance.now() - this.start) / 1000;
    return Math.max(Math.min(passed, processorSeconds() - this.processorStart), passed / MOST_WAITING);
  }

  /** It is asked very often, and most of the time the clock alone can tell. */
  hasReached(seconds: number): boolean {
    return performance.now() - this.start >= 1000 * seconds && this.seconds >= seconds;
  }
}
