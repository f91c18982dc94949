// The time, memory and output limits for scripts. `docs/specs/scripts.md` documents them for users.

import type { QueryContext } from "../../../core/select/query-context.ts";
import type { Vault } from "../../../core/vault/vault.ts";

export const MAX_MEMORY_BYTES = 256 << 20;
export const MAX_STACK_BYTES = 256 << 10;
/**
 * The output limit of one script, measured as JSON. It is below the limit for a rendered note, to leave room for the
 * next script.
 */
export const MAX_OUTPUT_CHARACTERS = 4_000_000;
/** The size limit of one message from the sandbox, since the host has to parse it. */
export const MAX_MESSAGE_BYTES = 16 << 20;

const SCRIPT_SECONDS = 5;
const NOTE_SECONDS = 15;
/** Time limits grow in proportion for vaults with more notes than this, because a script may read every note. */
const BASELINE_NOTE_COUNT = 10_000;

export const timeScaleOf = ({ notes }: Vault): number => Math.max(1, notes.length / BASELINE_NOTE_COUNT);

/**
 * Returns the next script's time limit: at most half of its note's remaining time, so that an endless script leaves
 * time for the others.
 */
export function secondsForNextScript({ vault, options: { scriptTime } }: QueryContext): {
  seconds: number;
  isShortened: boolean;
} {
  const scale = timeScaleOf(vault);
  const usual = SCRIPT_SECONDS * scale;
  const share = Math.max(0, NOTE_SECONDS * scale - scriptTime.spentSeconds) / 2;
  return { seconds: Math.min(usual, share), isShortened: Math.round(share) < Math.round(usual) };
}

/**
 * Time limits count CPU time. On a busy machine, a script is still stopped once its wall-clock time reaches its limit
 * multiplied by this factor.
 */
const MAX_WALL_CLOCK_FACTOR = 3;

function processorSeconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

/** Measures the time that a script spends in one call into the sandbox. */
export class Stopwatch {
  private readonly start = performance.now();
  private readonly processorStart = processorSeconds();

  /** The elapsed time, not counting any time spent waiting. */
  get busySeconds(): number {
    return Math.min((performance.now() - this.start) / 1000, processorSeconds() - this.processorStart);
  }

  /** The elapsed time, not counting time spent waiting for a CPU (up to `MAX_WALL_CLOCK_FACTOR`). */
  get seconds(): number {
    return Math.max(this.busySeconds, (performance.now() - this.start) / 1000 / MAX_WALL_CLOCK_FACTOR);
  }

  /** Checks the wall clock first, because this is called very often and reading the CPU time costs more. */
  hasReached(seconds: number): boolean {
    return performance.now() - this.start >= 1000 * seconds && this.seconds >= seconds;
  }
}
